package dev.bursar.server.demo;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/** A euro account's camt.053 statement, as its bank would write it. */
final class DemoStatement {
    private final String iban;
    private final LocalDate date;
    private final long opening;
    private final List<String> entries = new ArrayList<>();
    private long closing;

    DemoStatement(String iban, LocalDate date, long opening) {
        this.iban = iban;
        this.date = date;
        this.opening = opening;
        closing = opening;
    }

    /** Adds a line, which is a debit if the amount is below zero, and returns how many there now are. */
    int add(long cents, String counterparty, String text, String endToEndId) {
        String side = cents < 0 ? "Cdtr" : "Dbtr";
        closing += cents;
        entries.add("""
                <Ntry>%s<Sts>BOOK</Sts><BookgDt><Dt>%s</Dt></BookgDt><BkTxCd/><NtryDtls><TxDtls>
                <Refs><EndToEndId>%s</EndToEndId></Refs><RltdPties><%s><Nm>%s</Nm></%s></RltdPties>
                <RmtInf><Ustrd>%s</Ustrd></RmtInf></TxDtls></NtryDtls></Ntry>
                """.formatted(amount(cents), date, endToEndId, side, counterparty, side, text));
        return entries.size();
    }

    int add(long cents, String counterparty, String text) {
        return add(cents, counterparty, text, "NOTPROVIDED");
    }

    int entryCount() {
        return entries.size();
    }

    long closing() {
        return closing;
    }

    String xml() {
        return """
                <Document xmlns="urn:iso:std:iso:20022:tech:xsd:camt.053.001.02"><BkToCstmrStmt>
                <GrpHdr><MsgId>%1$s</MsgId><CreDtTm>%1$sT18:00:00</CreDtTm></GrpHdr>
                <Stmt><Id>%1$s</Id><CreDtTm>%1$sT18:00:00</CreDtTm><Acct><Id><IBAN>%2$s</IBAN></Id><Ccy>EUR</Ccy></Acct>
                %3$s%4$s%5$s</Stmt></BkToCstmrStmt></Document>
                """.formatted(date, iban, balance("OPBD", opening), balance("CLBD", closing), String.join("", entries));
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
