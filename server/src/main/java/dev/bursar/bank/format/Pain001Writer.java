package dev.bursar.bank.format;

import static dev.bursar.core.api.Refusal.require;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.bursar.bank.api.BankAccountEvent.BankAccountOpened;
import dev.bursar.bank.api.BankError;
import dev.bursar.bank.api.PaymentOrder;
import dev.bursar.bank.api.PaymentOrder.OrderedTransfer;
import dev.bursar.core.api.Amount;
import dev.bursar.core.api.CommonError;
import dev.bursar.ledger.api.AssetId;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** Writes a payment file as an ISO 20022 credit transfer. It reads no clock, so an order always gives the same bytes. */
public final class Pain001Writer {
    /** The releases of pain.001.001 that banks ask for. Each is written as its two digits. */
    public enum PainVersion {
        @JsonProperty("09")
        V09,
        @JsonProperty("03")
        V03;

        @Override
        public String toString() {
            return name().substring(1);
        }
    }

    private static final int LONGEST_NAME = 70;
    private static final int LONGEST_TEXT = 140;
    private static final int LONGEST_NUMBER = 34;
    private static final int MOST_DIGITS = 18;
    private static final int MOST_DECIMALS = 5;
    private static final String NOT_PROVIDED = "NOTPROVIDED";

    private final PaymentOrder order;
    private final int decimals;
    private final PainVersion version;
    private final XMLStreamWriter xml;
    private int depth;

    private Pain001Writer(PaymentOrder order, int decimals, PainVersion version, XMLStreamWriter xml) {
        this.order = order;
        this.decimals = decimals;
        this.version = version;
        this.xml = xml;
    }

    /** Refuses an order with an erased payee, and one that the format cannot hold. */
    public static byte[] write(PaymentOrder order, int decimals, PainVersion version) {
        for (OrderedTransfer transfer : order.transfers()) {
            require(
                    transfer.iban() != null,
                    BankError.PartyErased,
                    "The payment file %s cannot be written, since its payee %s is erased.",
                    order.file().id(),
                    transfer.party());
        }
        AssetId asset = order.file().asset();
        require(
                asset.value().matches("[A-Z]{3}"),
                CommonError.InvalidValue,
                "A pain.001 needs a currency's code, which %s is not. Use the CSV of the payouts.",
                asset);
        StringWriter text = new StringWriter();
        try {
            new Pain001Writer(
                            order,
                            decimals,
                            version,
                            XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text))
                    .document();
        } catch (XMLStreamException e) {
            throw new IllegalStateException("A payment file could not be written to memory", e);
        }
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }

    private void document() throws XMLStreamException {
        xml.writeStartDocument("UTF-8", "1.0");
        open("Document");
        xml.writeDefaultNamespace("urn:iso:std:iso:20022:tech:xsd:pain.001.001." + version);
        open("CstmrCdtTrfInitn");
        groupHeader();
        open("PmtInf");
        batchHeader();
        for (OrderedTransfer transfer : order.transfers()) {
            transfer(transfer);
        }
        close();
        close();
        close();
        newLine();
        xml.close();
    }

    private void groupHeader() throws XMLStreamException {
        open("GrpHdr");
        leaf("MsgId", order.file().messageId());
        leaf("CreDtTm", order.file().createdAt().toString());
        countAndSum();
        leaf("InitgPty/Nm", name(order.payer().holderName()));
        close();
    }

    private void batchHeader() throws XMLStreamException {
        BankAccountOpened payer = order.payer();
        boolean sepa = order.file().asset().value().equals("EUR");
        leaf("PmtInfId", order.file().messageId());
        leaf("PmtMtd", "TRF");
        countAndSum();
        if (sepa) {
            leaf("PmtTpInf/SvcLvl/Cd", "SEPA");
        }
        leaf(
                version == PainVersion.V03 ? "ReqdExctnDt" : "ReqdExctnDt/Dt",
                order.file().executionDate().toString());
        leaf("Dbtr/Nm", name(payer.holderName()));
        if (payer.iban() != null) {
            leaf("DbtrAcct/Id/IBAN", payer.iban());
        } else {
            leaf("DbtrAcct/Id/Othr/Id", number(requireNonNull(payer.number())));
        }
        if (payer.bic() != null) {
            agent("DbtrAgt", payer.bic());
        } else {
            leaf("DbtrAgt/FinInstnId/Othr/Id", NOT_PROVIDED);
        }
        if (sepa) {
            leaf("ChrgBr", "SLEV");
        }
    }

    private void transfer(OrderedTransfer transfer) throws XMLStreamException {
        open("CdtTrfTxInf");
        leaf("PmtId/EndToEndId", transfer.endToEndId());
        newLine();
        xml.writeStartElement("Amt");
        xml.writeStartElement("InstdAmt");
        xml.writeAttribute("Ccy", order.file().asset().value());
        xml.writeCharacters(major(transfer.amount()));
        xml.writeEndElement();
        xml.writeEndElement();
        if (transfer.bic() != null) {
            agent("CdtrAgt", transfer.bic());
        }
        leaf("Cdtr/Nm", name(requireNonNull(transfer.name())));
        leaf("CdtrAcct/Id/IBAN", requireNonNull(transfer.iban()));
        String text = transfer.text() == null ? "" : SepaText.of(transfer.text(), LONGEST_TEXT);
        if (!text.isEmpty()) {
            leaf("RmtInf/Ustrd", text);
        }
        close();
    }

    private void countAndSum() throws XMLStreamException {
        leaf("NbOfTxs", Long.toString(order.file().count()));
        leaf("CtrlSum", major(order.file().total()));
    }

    private void agent(String element, String bic) throws XMLStreamException {
        leaf(element + "/FinInstnId/" + (version == PainVersion.V03 ? "BIC" : "BICFI"), bic);
    }

    private String major(Amount amount) {
        BigDecimal exact = new BigDecimal(amount.value(), decimals);
        int scale = Math.max(exact.stripTrailingZeros().scale(), Math.min(decimals, MOST_DECIMALS));
        BigDecimal written = exact.setScale(scale);
        require(
                scale <= MOST_DECIMALS && written.precision() <= MOST_DIGITS,
                CommonError.InvalidValue,
                "A pain.001 takes amounts of %d digits with %d decimals at most, and so not %s. Use the CSV of the payouts.",
                MOST_DIGITS,
                MOST_DECIMALS,
                exact.toPlainString());
        return written.toPlainString();
    }

    private static String name(String written) {
        String name = SepaText.of(written, LONGEST_NAME);
        return name.isEmpty() ? NOT_PROVIDED : name;
    }

    /** A statement's name for an account may be one character too long here, and then the bank's code before it goes. */
    private static String number(String written) {
        String whole = SepaText.of(written, Integer.MAX_VALUE).replace(" ", "");
        String number = whole.length() <= LONGEST_NUMBER ? whole : whole.substring(whole.indexOf('/') + 1);
        require(
                !number.isEmpty() && number.length() <= LONGEST_NUMBER,
                CommonError.InvalidValue,
                "A pain.001 takes an account number of 1 to %d characters. Use the CSV of the payouts.",
                LONGEST_NUMBER);
        return number;
    }

    /** Writes the text inside the path's elements, on one line. */
    private void leaf(String path, String text) throws XMLStreamException {
        String[] elements = path.split("/", -1);
        newLine();
        for (String element : elements) {
            xml.writeStartElement(element);
        }
        xml.writeCharacters(text);
        for (int left = elements.length; left > 0; left--) {
            xml.writeEndElement();
        }
    }

    private void open(String element) throws XMLStreamException {
        newLine();
        xml.writeStartElement(element);
        depth++;
    }

    private void close() throws XMLStreamException {
        depth--;
        newLine();
        xml.writeEndElement();
    }

    private void newLine() throws XMLStreamException {
        xml.writeCharacters("\n" + "  ".repeat(depth));
    }
}
