package dev.bursar.bank.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.prowidesoftware.swift.model.mx.MxPain00100103;
import com.prowidesoftware.swift.model.mx.MxPain00100109;
import dev.bursar.bank.api.BankAccountEvent.BankAccountOpened;
import dev.bursar.bank.api.BankAccountId;
import dev.bursar.bank.api.PaymentFileId;
import dev.bursar.bank.api.PaymentFileView;
import dev.bursar.bank.api.PaymentOrder;
import dev.bursar.bank.api.PaymentOrder.OrderedTransfer;
import dev.bursar.bank.format.Pain001Writer.PainVersion;
import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Refusal;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.party.api.PartyId;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Another's reader of ISO 20022 must find in a file what was put in. */
class Pain001WriterTest {
    private static final String IBAN = "DE72000000000000000031";
    private static final BankAccountOpened EUROS =
            new BankAccountOpened(new AssetId("EUR"), "Müller GmbH", "ABCDDEFF", "DE52000000000000000003", null);

    @Test
    void aEuroFileIsASepaCreditTransfer() {
        var read = MxPain00100109.parse(xml(EUROS, 1200, 2, PainVersion.V09)).getCstmrCdtTrfInitn();
        assertThat(read.getGrpHdr().getMsgId()).isEqualTo("PF1");
        assertThat(read.getGrpHdr().getNbOfTxs()).isEqualTo("2");
        assertThat(read.getGrpHdr().getCtrlSum()).isEqualTo("12.05");
        var batch = read.getPmtInf().get(0);
        assertThat(batch.getPmtInfId()).isEqualTo("PF1");
        assertThat(batch.getPmtTpInf().getSvcLvl().get(0).getCd()).isEqualTo("SEPA");
        assertThat(batch.getReqdExctnDt().getDt()).isEqualTo(LocalDate.of(2030, 1, 4));
        assertThat(batch.getDbtr().getNm()).isEqualTo("Muller GmbH");
        assertThat(batch.getDbtrAgt().getFinInstnId().getBICFI()).isEqualTo("ABCDDEFF");
        var first = batch.getCdtTrfTxInf().get(0);
        assertThat(first.getPmtId().getEndToEndId()).isEqualTo("PO1");
        assertThat(first.getAmt().getInstdAmt().getValue()).isEqualTo("12.00");
        assertThat(first.getCdtr().getNm()).isEqualTo("Zoe + Sons");
        assertThat(first.getCdtrAcct().getId().getIBAN()).isEqualTo(IBAN);
        assertThat(first.getRmtInf().getUstrd()).containsExactly("Marz (1)");
        var second = batch.getCdtTrfTxInf().get(1);
        assertThat(second.getCdtrAgt()).isNull();
        assertThat(second.getRmtInf()).isNull();
    }

    @Test
    void theOlderVersionServesAnAccountWithANumberAndNoBic() {
        BankAccountOpened yen = new BankAccountOpened(new AssetId("JPY"), "Operator", null, null, "1000/05");
        var batch = MxPain00100103.parse(xml(yen, 1200, 0, PainVersion.V03))
                .getCstmrCdtTrfInitn()
                .getPmtInf()
                .get(0);
        assertThat(batch.getPmtTpInf()).isNull();
        assertThat(batch.getCtrlSum()).isEqualTo("1205");
        assertThat(batch.getDbtrAcct().getId().getOthr().getId()).isEqualTo("1000/05");
        assertThat(batch.getDbtrAgt().getFinInstnId().getOthr().getId()).isEqualTo("NOTPROVIDED");
        assertThat(batch.getCdtTrfTxInf().get(0).getCdtrAgt().getFinInstnId().getBIC())
                .isEqualTo("WXYZDEFF");
    }

    @Test
    void anAmountThatTheFormatCannotHoldIsRefusedAndNeverRounded() {
        assertThatThrownBy(() -> xml(EUROS, 1200, 6, PainVersion.V09))
                .isInstanceOf(Refusal.class)
                .hasMessage("InvalidValue");
        assertThatThrownBy(() -> xml(EUROS, Long.MAX_VALUE, 2, PainVersion.V09))
                .isInstanceOf(Refusal.class)
                .hasMessage("InvalidValue");
    }

    @Test
    void textIsSpelledInTheSepaSetAndThenCut() {
        assertThat(SepaText.of("Łukasz\tØrsted, Straße", 70)).isEqualTo("Lukasz Orsted, Strasse");
        assertThat(SepaText.of("Νίκη Иван 李", 70)).isEqualTo("Niki Ivan .");
        assertThat(SepaText.of("ß".repeat(70), 70)).isEqualTo("s".repeat(70));
    }

    private static String xml(BankAccountOpened payer, long amount, int decimals, PainVersion version) {
        PartyId party = new PartyId("ada");
        List<OrderedTransfer> transfers = List.of(
                new OrderedTransfer(party, "PO1", Amount.of(amount), "Zoë & Sons", IBAN, "WXYZDEFF", "März <1>"),
                new OrderedTransfer(party, "PO2", Amount.of(5), "Ada", IBAN, null, " "));
        PaymentFileView file = new PaymentFileView(
                new PaymentFileId("f"),
                new BankAccountId("main"),
                payer.asset(),
                LocalDate.of(2030, 1, 4),
                2,
                Amount.sum(transfers, OrderedTransfer::amount),
                "PF1",
                Instant.parse("2030-01-01T00:00:00Z"));
        return new String(
                Pain001Writer.write(new PaymentOrder(file, payer, transfers), decimals, version),
                StandardCharsets.UTF_8);
    }
}
