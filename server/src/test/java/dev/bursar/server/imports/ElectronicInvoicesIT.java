package dev.bursar.server.imports;

import static dev.bursar.server.imports.SampleDocuments.cii;
import static dev.bursar.server.imports.SampleDocuments.ubl;
import static dev.bursar.server.imports.SampleDocuments.zip;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.server.harness.Client;
import dev.bursar.server.harness.Reply;
import dev.bursar.server.harness.Servers;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ElectronicInvoicesIT {
    private static final String DUE = "<cbc:DueDate>2030-12-01+01:00</cbc:DueDate>";

    @RegisterExtension
    final Servers servers = new Servers();

    private Client business;

    @BeforeEach
    void verifyABusiness() {
        business = servers.shared().newParty();
        business.post("/v1/businesses", "{'kycData':'x'}").ok();
        servers.shared()
                .admin()
                .post("/v1/businesses/" + business.id() + "/verify")
                .ok();
    }

    @Test
    void aZipOfBothSyntaxesIsFinancedForWhatIsDue() throws IOException {
        Reply reply = send(
                        "",
                        zip(
                                "a.xml",
                                ubl("A-1", "120.5", DUE),
                                "a.pdf",
                                "%PDF-",
                                "__MACOSX/._a.xml",
                                "?",
                                "b/b.XML",
                                cii("B-1", "1000.000", "380").replace("20300302", "20301202")))
                .ok()
                .matches("{'rows':2,'totals':{'USD':'112050'}}");

        assertThat(reply.list("warnings")).singleElement().asString().contains("a.pdf");
        business.get("/v1/invoices")
                .matches(
                        "{'items':[{'number':'A-1','amount':'12050','dueDate':'2030-12-01T23:59:59Z','description':'A-1'},{'number':'B-1','amount':'100000','dueDate':'2030-12-02T23:59:59Z'}]}");
    }

    @Test
    void aMissingDueDateNeedsTheTerm() {
        byte[] file = ubl("A-1", "100", "").getBytes(UTF_8);

        send("", file)
                .refused("ImportRejected")
                .matches("{'problems':[{'row':1,'column':'dueDate','code':'MissingValue'}]}");
        send("?termDays=-1", file).refused("InvalidValue");
        send("?termDays=330", file).ok();
        business.get("/v1/invoices").matches("{'items':[{'dueDate':'2030-12-06T23:59:59Z'}]}");
    }

    @Test
    void whatIsNoReceivableIsNamedAndCanBeLeftOut() throws IOException {
        byte[] file = zip(
                "1.xml", cii("C-1", "100", "381"),
                "2.xml", cii("C-2", "100", "384"),
                "3.xml", cii("C-3", "100", "393"),
                "4.xml", ubl("C-4", "0.00", ""),
                "5.xml",
                        ubl("C-5", "100", "")
                                .replace("<Invoice ", "<CreditNote ")
                                .replace("</Invoice>", "</CreditNote>"),
                "6.xml", ubl("C-6", "700", DUE));

        assertThat(send("", file).refused("ImportRejected").list("problems"))
                .extracting(problem ->
                        problem.required("row") + " " + problem.required("code").stringValue())
                .containsExactly(
                        "1 RowNotEligible",
                        "2 RowNotEligible",
                        "3 RowNotEligible",
                        "4 RowNotEligible",
                        "5 RowNotEligible");
        send("?skip=RowNotEligible", file).ok().matches("{'skipped':5,'totals':{'USD':'70000'}}");
    }

    @ParameterizedTest
    @CsvSource({"Factor Bank, 1", "MÜLLER HOLZ, 0"})
    void aPayeeOtherThanTheSellerGetsAWarning(String payee, int warnings) {
        String named =
                "<cac:PayeeParty><cac:PartyName><cbc:Name>" + payee + "</cbc:Name></cac:PartyName></cac:PayeeParty>";

        assertThat(send("", ubl("A-1", "100", DUE + named).getBytes(UTF_8)).ok().list("warnings"))
                .hasSize(warnings);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "ISO-8859-1"})
    void theEncodingAndAnEnvelopeChangeNothing(String encoding) {
        String inner = ubl("Ü-1", "100", DUE).lines().skip(1).collect(joining());
        String file =
                "\n<StandardBusinessDocument><StandardBusinessDocumentHeader/>" + inner + "</StandardBusinessDocument>";

        send("", file.getBytes(Charset.forName(encoding))).ok();
        business.get("/v1/invoices").matches("{'items':[{'number':'Ü-1'}]}");
    }

    @Test
    void noDtdIsRead(@TempDir Path folder) throws IOException {
        Path outside = Files.writeString(folder.resolve("outside.txt"), "OUTSIDE");
        String file = ubl("&x;", "100", DUE)
                .replace("<Invoice ", "<!DOCTYPE Invoice [<!ENTITY x SYSTEM '" + outside.toUri() + "'>]><Invoice ");

        Reply reply = send("", file.getBytes(UTF_8))
                .refused("ImportRejected")
                .matches("{'problems':[{'code':'UnreadableFile'}]}");

        assertThat(reply.body()).contains("DOCTYPE").doesNotContain("OUTSIDE");
    }

    @Test
    void anotherCurrencyOrTooManyDecimalsAreProblems() {
        send(
                        "",
                        ubl("A-1", "100", DUE)
                                .replace("PayableAmount currencyID=\"USD", "PayableAmount currencyID=\"EUR")
                                .getBytes(UTF_8))
                .matches("{'problems':[{'code':'CurrencyMismatch'}]}");
        send("", ubl("A-1", "100.005", DUE).getBytes(UTF_8)).matches("{'problems':[{'code':'InvalidAmount'}]}");
    }

    private Reply send(String options, byte[] file) {
        return business.postFile("/v1/imports/invoices" + options, file);
    }
}
