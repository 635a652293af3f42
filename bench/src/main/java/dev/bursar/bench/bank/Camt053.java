package dev.bursar.bench.bank;

import java.math.BigDecimal;
import java.time.LocalDate;

/** One day's statement of a euro account, as its bank would write it. */
final class Camt053 {
    static final String IBAN = "DE09000000000000000001";

    private final LocalDate date;
    private final long opening;
    private final StringBuilder entries = new StringBuilder();
    private long closing;
    private int entryCount;

    Camt053(LocalDate date, long opening) {
        this.date = date;
        this.opening = opening;
        closing = opening;
    }

    void credit(long cents, String payer, String text) {
        add(cents, """
                <TxDtls><Refs><EndToEndId>NOTPROVIDED</EndToEndId></Refs><RltdPties><Dbtr><Nm>%s</Nm></Dbtr>
                <DbtrAcct><Id><IBAN>DE72000000000000000031</IBAN></Id></DbtrAcct></RltdPties>
                <RmtInf><Ustrd>%s</Ustrd></RmtInf></TxDtls>""".formatted(payer, text));
    }

    void debitFile(long cents, String messageId) {
        add(-cents, "<Btch><MsgId>%1$s</MsgId><PmtInfId>%1$s</PmtInfId></Btch>".formatted(messageId));
    }

    long closing() {
        return closing;
    }

    int entryCount() {
        return entryCount;
    }

    String xml() {
        return """
                <Document xmlns="urn:iso:std:iso:20022:tech:xsd:camt.053.001.02"><BkToCstmrStmt>
                <GrpHdr><MsgId>%1$s</MsgId><CreDtTm>%1$sT18:00:00</CreDtTm></GrpHdr>
                <Stmt><Id>%1$s</Id><CreDtTm>%1$sT18:00:00</CreDtTm><Acct><Id><IBAN>%2$s</IBAN></Id><Ccy>EUR</Ccy></Acct>
                %3$s%4$s%5$s</Stmt></BkToCstmrStmt></Document>
                """.formatted(date, IBAN, balance("OPBD", opening), balance("CLBD", closing), entries);
    }

    private void add(long cents, String details) {
        closing += cents;
        entryCount++;
        entries.append("<Ntry>%s<Sts>BOOK</Sts><BookgDt><Dt>%s</Dt></BookgDt><BkTxCd/><NtryDtls>%s</NtryDtls></Ntry>"
                .formatted(amount(cents), date, details));
    }

    private String balance(String type, long cents) {
        return "<Bal><Tp><CdOrPrtry><Cd>%s</Cd></CdOrPrtry></Tp>%s<Dt><Dt>%s</Dt></Dt></Bal>"
                .formatted(type, amount(cents), date);
    }

    private static String amount(long cents) {
        return "<Amt Ccy=\"EUR\">%s</Amt><CdtDbtInd>%s</CdtDbtInd>"
                .formatted(BigDecimal.valueOf(cents, 2).abs(), cents < 0 ? "DBIT" : "CRDT");
    }
}
