package dev.bursar.bank.format;

import static dev.bursar.bank.format.Elements.child;
import static dev.bursar.bank.format.Elements.text;

import dev.bursar.core.api.Amount;
import dev.bursar.server.imports.document.XmlElement;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One payment of an entry: a {@code TxDtls}.
 *
 * @param amounts in whatever currencies it gives, the nearest to what was booked first
 */
record CamtDetail(
        List<Figure> amounts,
        String mark,
        Side debtor,
        Side creditor,
        @Nullable String remittance,
        @Nullable String reference,
        String information,
        @Nullable String endToEndId,
        String messageId,
        String batchId,
        boolean returned,
        @Nullable String returnReason) {
    record Figure(String amount, String currency) {}

    record Side(@Nullable String name, @Nullable String account) {
        static Side of(XmlElement party, XmlElement account) {
            return new Side(
                    BankTexts.clean(
                            text(party, "Nm"), text(party, "Pty", "Nm"), text(party, "Agt", "FinInstnId", "Nm")),
                    BankTexts.clean(text(account, "Id", "IBAN"), text(account, "Id", "Othr", "Id")));
        }

        boolean isOtherThan(String ownAccount) {
            return account == null ? name != null : !account.equalsIgnoreCase(ownAccount);
        }
    }

    static CamtDetail of(XmlElement detail) {
        XmlElement parties = child(detail, "RltdPties");
        XmlElement returnInformation = child(detail, "RtrInf");
        List<String> texts = new ArrayList<>();
        List<String> references = new ArrayList<>();
        for (XmlElement remittance : child(detail, "RmtInf").children()) {
            texts.add(remittance.text());
            references.add(text(remittance, "CdtrRefInf", "Ref"));
            if (remittance.name().equals("Strd")) {
                remittance.all("AddtlRmtInf").forEach(more -> texts.add(more.text()));
            }
        }
        return new CamtDetail(
                Stream.of(
                                child(detail, "Amt"),
                                child(detail, "AmtDtls", "TxAmt", "Amt"),
                                child(detail, "AmtDtls", "CntrValAmt", "Amt"),
                                child(detail, "AmtDtls", "InstdAmt", "Amt"))
                        .filter(amount -> !amount.text().isEmpty())
                        .map(amount -> new Figure(amount.text(), amount.attribute("Ccy")))
                        .toList(),
                text(detail, "CdtDbtInd"),
                Side.of(child(parties, "Dbtr"), child(parties, "DbtrAcct")),
                Side.of(child(parties, "Cdtr"), child(parties, "CdtrAcct")),
                BankTexts.clean(String.join(" ", texts)),
                BankTexts.clean(String.join(" ", references)),
                text(detail, "AddtlTxInf"),
                BankTexts.id(text(detail, "Refs", "EndToEndId")),
                text(detail, "Refs", "MsgId"),
                text(detail, "Refs", "PmtInfId"),
                !returnInformation.children().isEmpty() || ReturnCodes.isReturn(child(detail, "BkTxCd")),
                BankTexts.clean(Elements.code(child(returnInformation, "Rsn"))));
    }

    /** Null if it has no amount that could be booked in that currency. */
    @Nullable
    Amount amountIn(String currency, String markOfEntry, int decimals) {
        try {
            boolean credit = CamtReader.isCredit(mark.isEmpty() ? markOfEntry : mark);
            return amounts.stream()
                    .filter(figure ->
                            figure.currency().isEmpty() || figure.currency().equalsIgnoreCase(currency))
                    .findFirst()
                    .map(figure -> BankAmounts.read(figure.amount(), credit, decimals))
                    .orElse(null);
        } catch (StatementFileFault unusable) {
            return null;
        }
    }

    /** A return keeps the roles of the payment that it undoes, though some banks swap them. */
    Side counterparty(boolean credit, boolean cameBack, String ownAccount) {
        Side usual = credit ? debtor : creditor;
        Side original = credit ? creditor : debtor;
        return cameBack && original.isOtherThan(ownAccount) ? original : usual;
    }
}
