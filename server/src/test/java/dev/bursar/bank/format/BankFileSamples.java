package dev.bursar.bank.format;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.bank.api.BankStatement;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Bank files written for these tests, and short ways to read them. */
final class BankFileSamples {
    static final String IBAN = "DE89370400440532013000";
    static final String STATUS_REPORT = """
            <Document><CstmrPmtStsRpt><OrgnlGrpInfAndSts><OrgnlMsgId>M1</OrgnlMsgId><GrpSts>PART</GrpSts></OrgnlGrpInfAndSts>
            <OrgnlPmtInfAndSts><OrgnlPmtInfId>B1</OrgnlPmtInfId>
            <TxInfAndSts><OrgnlEndToEndId>E1</OrgnlEndToEndId><TxSts>RJCT</TxSts>
            <StsRsnInf><Rsn><Cd>AC01</Cd></Rsn></StsRsnInf></TxInfAndSts>
            <TxInfAndSts><OrgnlEndToEndId>E2</OrgnlEndToEndId></TxInfAndSts>
            </OrgnlPmtInfAndSts></CstmrPmtStsRpt></Document>""";

    private BankFileSamples() {}

    static String camt(String... statements) {
        return "<Document xmlns='urn:iso:std:iso:20022:tech:xsd:camt.053.001.08'><BkToCstmrStmt>"
                + String.join("", statements) + "</BkToCstmrStmt></Document>";
    }

    static String stmt(String... parts) {
        return "<Stmt><Acct><Id><IBAN>" + IBAN + "</IBAN></Id></Acct>" + String.join("", parts) + "</Stmt>";
    }

    static String bal(String type, String amount) {
        return "<Bal><Tp><CdOrPrtry><Cd>" + type + "</Cd></CdOrPrtry></Tp>" + amt(amount)
                + "<Dt><Dt>2030-01-02</Dt></Dt></Bal>";
    }

    static String amt(String signed) {
        return "<Amt Ccy='EUR'>" + signed.replace("-", "") + "</Amt><CdtDbtInd>"
                + (signed.startsWith("-") ? "DBIT" : "CRDT") + "</CdtDbtInd>";
    }

    static String ntry(String amount, String more) {
        return "<Ntry>" + amt(amount)
                + "<Sts><Cd>BOOK</Cd></Sts><BookgDt><DtTm>2030-01-01T23:30:00-05:00</DtTm></BookgDt>" + more
                + "</Ntry>";
    }

    static String details(String... details) {
        return "<NtryDtls><Btch><PmtInfId>F1</PmtInfId></Btch><TxDtls>" + String.join("</TxDtls><TxDtls>", details)
                + "</TxDtls></NtryDtls>";
    }

    static String mt940(String entries) {
        return ":20:S\n:25:" + IBAN + "\n:28C:1/1\n:60F:C300101EUR0,\n" + entries
                + "\n:62F:C300102EUR1,\n:86:Closing words\n-\n";
    }

    static byte[] bytes(String file) {
        return file.getBytes(StandardCharsets.UTF_8);
    }

    static List<ReadStatement> read(String file) {
        return StatementFiles.read(bytes(file), 2, warning -> {});
    }

    static BankStatement statement(String file) {
        List<ReadStatement> all = read(file);
        assertThat(all).singleElement().extracting(ReadStatement::fault).isNull();
        return requireNonNull(all.get(0).statement());
    }

    static String faultOf(String file) {
        try {
            return requireNonNull(read(file).get(0).fault()).code();
        } catch (StatementFileFault whole) {
            return "file: " + whole.code();
        }
    }
}
