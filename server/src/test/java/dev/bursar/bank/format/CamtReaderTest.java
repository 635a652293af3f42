package dev.bursar.bank.format;

import static dev.bursar.bank.format.BankFileSamples.amt;
import static dev.bursar.bank.format.BankFileSamples.bal;
import static dev.bursar.bank.format.BankFileSamples.camt;
import static dev.bursar.bank.format.BankFileSamples.details;
import static dev.bursar.bank.format.BankFileSamples.faultOf;
import static dev.bursar.bank.format.BankFileSamples.ntry;
import static dev.bursar.bank.format.BankFileSamples.read;
import static dev.bursar.bank.format.BankFileSamples.statement;
import static dev.bursar.bank.format.BankFileSamples.stmt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.bursar.bank.api.BankStatement;
import dev.bursar.bank.api.StatementLine;
import dev.bursar.core.api.Amount;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;

class CamtReaderTest {
    private static final String PARTIES =
            "<RltdPties><Dbtr><Pty><Nm>Payer</Nm></Pty></Dbtr><Cdtr><Nm>Payee</Nm></Cdtr></RltdPties>";

    @Test
    void readsBalancesAndOnlyBookedEntriesInAnEnvelope() {
        BankStatement read = statement("<Envelope><AppHdr/>"
                + camt(stmt(
                        bal("PRCD", "-1.5"),
                        bal("CLAV", "9"),
                        bal("CLBD", "1.000"),
                        ntry("2.5", ""),
                        ntry("7", "").replace("BOOK", "PDNG")))
                + "</Envelope>");

        assertThat(read.opening()).isEqualTo(Amount.of(-150));
        assertThat(read.closing()).isEqualTo(Amount.of(100));
        assertThat(read.closingDate()).isEqualTo("2030-01-02");
        assertThat(read.lines())
                .extracting(StatementLine::date, StatementLine::amount)
                .containsExactly(tuple(LocalDate.of(2030, 1, 1), Amount.of(250)));
    }

    @Test
    void splitsAnEntryOnlyIntoDetailsThatSumToIt() {
        String inDollars =
                "<Amt Ccy='USD'>9</Amt><AmtDtls><TxAmt><Amt Ccy='EUR'>5</Amt></TxAmt></AmtDtls><RmtInf><Ustrd>a</Ustrd></RmtInf>";

        assertThat(lines(ntry("3", details(inDollars, amt("-2")))))
                .extracting(StatementLine::amount)
                .containsExactly(Amount.of(500), Amount.of(-200));
        assertThat(lines(ntry("4", details(inDollars, amt("-2")))))
                .extracting(StatementLine::amount, StatementLine::text, StatementLine::batchIds)
                .containsExactly(tuple(Amount.of(400), null, List.of("F1")));
    }

    @Test
    void takesTheCounterpartyByDirectionAndKeepsTheSignOfAReversal() {
        assertThat(lines(
                        ntry("1", details(PARTIES)),
                        ntry("-1", details(PARTIES)),
                        ntry("1", details(PARTIES + "<RtrInf><Rsn><Cd>AC04</Cd></Rsn></RtrInf>")),
                        ntry("-1", "<RvslInd>true</RvslInd>" + details(PARTIES))))
                .extracting(
                        line -> line.amount().isPositive(),
                        StatementLine::counterparty,
                        StatementLine::returned,
                        StatementLine::returnReason)
                .containsExactly(
                        tuple(true, "Payer", false, null),
                        tuple(false, "Payee", false, null),
                        tuple(true, "Payee", true, "AC04"),
                        tuple(false, "Payer", true, null));
    }

    @Test
    void fallsBackFromTextToReferenceToTheBanksWords() {
        assertThat(lines(
                        ntry(
                                "1",
                                details(
                                        "<Refs><EndToEndId>NOTPROVIDED</EndToEndId></Refs><RmtInf><Ustrd>a</Ustrd><Ustrd>b</Ustrd></RmtInf>")),
                        ntry(
                                "1",
                                details(
                                        "<Refs><EndToEndId>E1</EndToEndId></Refs><RmtInf><Strd><CdtrRefInf><Ref>RF1</Ref></CdtrRefInf></Strd></RmtInf>")),
                        ntry("1", "<AddtlNtryInf>" + "x".repeat(999) + "😀</AddtlNtryInf>")))
                .extracting(StatementLine::text, StatementLine::reference, StatementLine::endToEndId)
                .containsExactly(
                        tuple("a b", null, null), tuple("RF1", "RF1", "E1"), tuple("x".repeat(999), null, null));
    }

    @Test
    void joinsPagesAndMissesNone() {
        String first = stmt(bal("OPBD", "0"), bal("ITBD", "1"), ntry("1", ""));

        assertThat(statement(camt(first, stmt(bal("ITBD", "1"), bal("CLBD", "3"), ntry("2", ""))))
                        .unsplitAmounts())
                .containsExactly(Amount.of(100), Amount.of(200));
        assertThat(faultOf(camt(first))).isEqualTo("UnreadableFile");
        assertThat(faultOf(camt(first, stmt(bal("ITBD", "2"), bal("CLBD", "2")))))
                .isEqualTo("StatementUnbalanced");
    }

    @Test
    void keepsAFaultToItsStatement() {
        String sound = stmt(bal("OPBD", "0"), bal("CLBD", "0"));

        assertThat(read(camt(stmt(bal("OPBD", "0.001")), sound)).get(1).statement())
                .isNotNull();
        assertThat(faultOf(camt(stmt(bal("OPBD", "0.001"))))).isEqualTo("InvalidAmount");
        assertThat(faultOf(camt(stmt(bal("CLBD", "0"))))).isEqualTo("UnreadableFile");
        assertThat(faultOf(camt(
                        stmt(bal("OPBD", "0"), bal("CLBD", "1"), ntry("1", "").replace("EUR", "USD")))))
                .isEqualTo("CurrencyMismatch");
    }

    @Test
    void refusesOtherDocuments() {
        assertThat(faultOf(camt().replace("BkToCstmrStmt", "BkToCstmrAcctRpt")))
                .isEqualTo("file: UnsupportedStatement");
        assertThat(faultOf(camt().replace("BkToCstmrStmt", "BkToCstmrDbtCdtNtfctn")))
                .isEqualTo("file: UnsupportedStatement");
        assertThat(faultOf("<!DOCTYPE a>" + camt())).isEqualTo("file: UnreadableFile");
    }

    private static List<StatementLine> lines(String... entries) {
        return statement(camt(stmt(bal("OPBD", "0"), bal("CLBD", "0"), String.join("", entries))))
                .lines();
    }
}
