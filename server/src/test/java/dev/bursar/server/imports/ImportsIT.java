package dev.bursar.server.imports;

import static dev.bursar.server.imports.Workbooks.row;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.server.harness.Client;
import dev.bursar.server.harness.Reply;
import dev.bursar.server.harness.Server;
import dev.bursar.server.harness.Servers;
import dev.bursar.server.harness.Store;
import java.io.IOException;
import java.nio.charset.Charset;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ImportsIT {
    private static final String RECEIPTS = "receipts?asset=USD";

    @RegisterExtension
    final Servers servers = new Servers();

    private Server server;
    private Client admin;
    private Client party;

    @BeforeEach
    void setUp() {
        server = servers.shared();
        admin = server.admin();
        party = server.newParty();
    }

    @Test
    void holdersAreFoundByIdOrNameAndOnlyTheFinalSumCounts() throws IOException {
        String offering = offering();
        String path = "holders?offering=" + offering;
        String ada = Server.newId("ada");
        admin.post("/v1/parties", "{'id':'%s','name':'Ada %s'}", ada, offering).ok();
        send(party, path, "\uFEFFholder,shareBps,units\r\n" + party.id() + ",10000,\r\n")
                .ok();

        party.postFile(
                        "/v1/imports/" + path,
                        Workbooks.of(row(1, "Investor", "Share")
                                + row(2, "ADA " + offering, "<c s='2'><v>0.875</v></c>")
                                + row(3, party.id().toUpperCase(Locale.ROOT), "12.5")))
                .ok()
                .matches("{'rows':2,'columns':{'holder':'Investor','share':'Share'}}");

        party.get("/v1/offerings/" + offering + "/holding?holder=" + ada).matches("{'shareBps':8750}");
        assertThat(problems(send(party, path, "holder,share\n" + ada + ",90")))
                .containsExactly("2 share SharesExceedTotal");
        admin.post("/v1/parties", "{'name':'Ada %s'}", offering).ok();
        Reply ambiguous = send(party, path, "holder,share\nAda " + offering + ",1");
        assertThat(problems(ambiguous)).containsExactly("2 holder AmbiguousParty");
        assertThat(ambiguous.body()).doesNotContain(ada);
    }

    @Test
    void anAgentRegistersUnknownHoldersForItsCustomer() {
        Client agent = server.newParty("agent");
        party.post(party.own("set-agent"), "{'agent':'%s'}", agent.id()).ok();
        String path = "holders?createParties=true&duplicates=sum&offering=" + offering();
        String id = Server.newId("New");
        String file = "holder,share\n%s,1\nMrs %<s,2\nmrs %<s,3".formatted(id);

        send(party, path, file).refused("Unauthorized");
        send(agent.actingAs(party.id()), path, file).ok();

        admin.get("/v1/parties/" + id).matches("{'name':'%s','agent':'%s'}", id, agent.id());
    }

    @Test
    void reportsThatWouldNotCountAreProblemsAndAReplayGivesTheFirstReply() {
        String offering = offering();
        String path = "reports?offering=" + offering;
        String file = "Month;Revenue\nJan 2024;1.234,50\n2024-02;10\nTotal;1.244,50";
        long before = server.position();
        Reply dry = send(party.idempotent("k"), path + "&dryRun=true", file).ok();
        assertThat(server.position()).isEqualTo(before);

        Reply first = send(party.idempotent("k"), path, file).ok().matches("{'rows':2,'totals':{'USD':'124450'}}");
        assertThat(first.json()).isEqualTo(dry.json());
        party.post("/v1/offerings/" + offering + "/set-min-revenue-threshold", "{'minAmount':'500'}")
                .ok();
        long after = server.position();

        assertThat(
                        problems(
                                send(
                                        party,
                                        path,
                                        "period,amount\n202401,9\n202403,1\nx 1,9\n202404,1.001\n202405,(9.00)\n202406,9\nJune 2024,9")))
                .containsExactly(
                        "2 period Rejected",
                        "3 amount BelowThreshold",
                        "4 period InvalidPeriodId",
                        "5 amount InvalidAmount",
                        "6 amount InvalidAmount",
                        "8 period Duplicate");
        Reply again = send(party.idempotent("k"), path, file).ok();
        assertThat(again.isReplayed()).isTrue();
        assertThat(again.json()).isEqualTo(first.json());
        send(party.idempotent("k"), path, file + "\n").refused("IdempotencyKeyReused");
        assertThat(server.position()).isEqualTo(after);
    }

    @Test
    void anExportInAnAssetOfThreeDecimalsIsNotAmbiguous() {
        String asset = Server.newId("KWD");
        server.asset(asset, 3);

        send(party, "reports?offering=" + offering(asset), "\uFEFFperiodId,amount,asset\r\n1,1.234," + asset)
                .ok()
                .matches("{'totals':{'%s':'1234'}}", asset);
    }

    @Test
    void aPeriodThatCouldBeASpreadsheetDateIsPointedOut() {
        Reply reply = send(party, "reports?preview=true&offering=" + offering(), "period,amount\n45322,1")
                .ok();

        assertThat(reply.string("preview.0.period")).isEqualTo("45322");
        assertThat(reply.string("warnings.0")).contains("format them as dates");
    }

    @Test
    void ofFilesSentAtOnceOnlyOneBooksAReceipt() {
        String file = "party,amount,reference\n" + party.id() + ",5,once";
        int booked = IntStream.range(0, 8)
                .parallel()
                .map(each -> 1
                        - send(admin, RECEIPTS + "&skip=Duplicate", file)
                                .ok()
                                .json()
                                .required("skipped")
                                .asInt())
                .sum();

        assertThat(booked).isEqualTo(1);
        assertThat(server.usd(party)).isEqualTo(500);
    }

    @Test
    void aFileWithEveryRowLeftOutUsesUpItsKey() {
        String path = RECEIPTS + "&skip=RowNotEligible";
        String file = "party,amount\n" + (party.id() + ",-1\n").repeat(150);
        Client once = admin.idempotent(Server.newId("key"));

        assertThat(send(once, path, file)
                        .ok()
                        .matches("{'rows':150,'skipped':150}")
                        .string("warnings.0"))
                .contains("rows 2 to 151", "-150.00 USD");
        assertThat(send(once, path, file).ok().isReplayed()).isTrue();
    }

    @Test
    void aRefusalOfTheWholeKeepsItsOwnCode() {
        send(party, "reports?offering=none", "x").refused("OfferingNotFound");
        send(server.newParty(), "holders?offering=" + offering(), "x").refused("Unauthorized");
        send(party, RECEIPTS, "x").refused("Unauthorized");
        send(party, "invoices", "x").refused("BusinessNotVerified");
    }

    @Test
    void invoicesComeFromAWorkbook() throws IOException {
        party.post("/v1/businesses", "{'kycData':'x'}").ok();
        admin.post("/v1/businesses/" + party.id() + "/verify").ok();
        LocalDate due = LocalDate.parse(server.now().substring(0, 10)).plusDays(30);
        byte[] file = Workbooks.of(row(1, "Receivables")
                + row(3, "Invoice No.", "Invoice Amount", "Due", "Currency")
                + row(
                        4,
                        "<c><v>1930571429.0</v></c>",
                        "<c><v>1234.5599999999999</v></c>",
                        "<c s='1'><v>" + (due.toEpochDay() + 25_569) + "</v></c>",
                        "usd"));

        party.postFile("/v1/imports/invoices", file).ok();

        party.get("/v1/invoices?business=" + party.id())
                .matches("{'items':[{'number':'1930571429','amount':'123456','dueDate':'%sT23:59:59Z'}]}", due);
        assertThat(problems(party.postFile("/v1/imports/invoices", file))).containsExactly("4 number DuplicateInvoice");
        assertThat(problems(send(
                        party, "invoices?asset=USD", "number,amount,due\n1.93E+09,50," + due + "\n7,50,2001-01-01")))
                .containsExactly("2 number InvalidIdentifier", "3 dueDate InvoiceDueDateInvalid");
    }

    @Test
    void usageIsCharged() {
        String id = Server.newId("vault");
        server.fund(party.id(), "USD", "10000");
        party.post("/v1/revenue-pools", "{'id':'%s','asset':'USD'}", id).ok();
        party.post("/v1/vaults", "{'id':'%s','asset':'USD','revenuePool':'%<s','initialBalance':'10000'}", id)
                .ok();
        party.post("/v1/vaults/" + id + "/set-price", "{'apiId':'geo','price':'7'}")
                .ok();

        send(party, "usage", "Vault\tAPI\tCalls\tRequest ID\n" + id + "\tgeo\t1,000\t007")
                .ok()
                .matches("{'totals':{'USD':'7000'}}");

        assertThat(problems(send(
                        party,
                        "usage",
                        "vault,apiId,calls,requestId\n%s,geo,1,007\n%<s,map,1,\nnone,geo,1,".formatted(id))))
                .containsExactly("2 requestId DuplicateRequestId", "3 apiId PriceNotSet", "4 vault VaultNotFound");
    }

    @Test
    void theSameTableGivesTheSameResultHoweverItWasSaved() {
        for (String encoding : List.of("UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "windows-1252")) {
            for (String layout : List.of(
                    "party,amount,reference\n%s,\"1,234.50\",Zoë",
                    "sep=;\r\n Reference ;;AMOUNT (USD);Party\r\n\r\nZoë;;1.234,50;%s\r\n;;1.234,50;",
                    "Receipts, May\r\rparty|amount|ref\r%s|US$1'234.50|Zoë\rGrand total:|1234.5|")) {
                admin.postFile(
                                "/v1/imports/" + RECEIPTS + "&dryRun=true&preview=true",
                                layout.formatted(party.id()).getBytes(Charset.forName(encoding)))
                        .ok()
                        .matches("{'preview':[{'party':'%s','amount':'123450','reference':'Zoë'}]}", party.id());
            }
        }
    }

    @Test
    void aTotalInOtherWordsIsKnownByItsSum() {
        String path = RECEIPTS + "&createParties=true&dryRun=true";
        String rows = "party,amount_usd\n%s,1\n%<s,2\n".formatted(party.id());

        send(admin, path, rows + "Total received,3").ok().matches("{'rows':2,'totals':{'USD':'300'}}");
        send(admin, path, rows + "Total Energies,4").ok().matches("{'rows':3,'totals':{'USD':'700'}}");
    }

    @Test
    void anExportedHolderIsNeverATotal() {
        admin.post("/v1/parties", "{'id':'somme'}").ok();

        send(party, "holders?offering=" + offering(), "holder,shareBps,units\n" + party.id() + ",1,\nsomme,1,")
                .ok()
                .matches("{'rows':2}");
    }

    @Test
    void aColumnNamedInTheWrongMeasureIsNotPassedOver() {
        String path = "holders?map.units=held&offering=" + offering();

        assertThat(problems(send(party, path, "holder,share,held\n" + party.id() + ",1,2")))
                .containsExactly("1 share MissingColumn");
    }

    @Test
    void aRepeatedPeriodIsNamedBesideABadAmount() {
        assertThat(problems(send(party, "reports?offering=" + offering(), "period,amount\n1,x\n1,5")))
                .containsExactly("2 amount InvalidAmount", "3 period Duplicate");
    }

    @Test
    void aDoubtfulLayoutIsAProblem() {
        String twoAmounts = "party,Amount,Amount received\n" + party.id() + ",1,2";
        assertThat(problems(send(admin, RECEIPTS, twoAmounts))).containsExactly("1 amount AmbiguousColumn");
        send(admin, RECEIPTS + "&map.amount=amount+received", twoAmounts).ok().matches("{'totals':{'USD':'200'}}");
        assertThat(problems(send(admin, RECEIPTS, "party,amount\n" + party.id() + ",1,234.50")))
                .containsExactly("2  TooManyCells");
        assertThat(problems(send(admin, RECEIPTS, "party,Amount (cents)\nx,1")))
                .containsExactly("1 amount MissingColumn");
        assertThat(problems(send(admin, RECEIPTS, ""))).containsExactly("1  NoRows");
        assertThat(problems(send(admin, RECEIPTS, "party,amount\n" + (party.id() + ",0\nnobody,1\n").repeat(150))))
                .hasSize(100)
                .startsWith("2 amount InvalidAmount", "3 party PartyNotFound")
                .endsWith("101 party PartyNotFound");
    }

    @Test
    void aFilePastALimitIsRefused() throws IOException {
        String path = "/v1/imports/" + RECEIPTS;
        send(admin, RECEIPTS, "party,amount\n" + "x,1\n".repeat(50_001)).refused("RequestTooLarge");
        admin.postFile(path, new byte[(32 << 20) + 1]).refused("RequestTooLarge");
        admin.postFile(path, Workbooks.of(" ".repeat(40 << 20))).refused("RequestTooLarge");
        admin.postFile(path, Workbooks.of(row(1, "<c/>".repeat(5_000_000)))).refused("RequestTooLarge");
        admin.postFile(path, Workbooks.of(row(1, "<c r='ZZZZZZ1'/>"))).refused("RequestTooLarge");
        assertThat(problems(send(admin, RECEIPTS, "x,".repeat(16 << 20)))).containsExactly("1  UnreadableFile");
        send(admin, RECEIPTS, "party,amount\n" + "=\"\"\n".repeat(600_000)).refused("RequestTooLarge");
        admin.postFile(path, Workbooks.of("<row><c r='XFD1'/></row>".repeat(1_000_000)))
                .refused("RequestTooLarge");
    }

    /** Parsing them all would outlast the client's patience. */
    @Tag("slow")
    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r", ",", " ", ";;\r\n", "\"\",\" \"\n"})
    void aFileOfPaddingHasNoRows(String padding) {
        String all = padding.repeat(30_000_000 / padding.length());

        assertThat(problems(send(admin, RECEIPTS, "party,amount\n" + all))).containsExactly("1  NoRows");
        assertThat(problems(send(admin, RECEIPTS, all))).containsExactly("1  NoRows");
    }

    @Test
    void paddingCountsInRowNumbersAndStaysWithinQuotes() throws IOException {
        String file = "\n,\r\nparty,amount,reference\r\r\"\",\n%s,1,\"a\n\n,\nb\"\n \n%<s,%s,";

        Reply read = send(admin, RECEIPTS + "&dryRun=true&preview=true", file.formatted(party.id(), "1"))
                .ok();
        assertThat(read.string("preview.0.reference")).isEqualTo("a\n\n,\nb");
        assertThat(problems(send(admin, RECEIPTS, file.formatted(party.id(), "x"))))
                .contains("8 amount InvalidAmount");
        assertThat(problems(admin.postFile(
                        "/v1/imports/" + RECEIPTS,
                        Workbooks.of(row(1, "party", "amount") + "<row><c/><c r='Z2'/></row>".repeat(100_000)))))
                .containsExactly("1  NoRows");
    }

    @Test
    void fiftyThousandRowsAreStored() {
        // A server of its own, so that other tests' audits need not replay these events.
        Server own = servers.own(Store.H2);
        own.launch().jvmOption("-Xmx256m");
        own.process().start();
        own.asset("USD", 2);

        send(own.admin(), RECEIPTS, "party,amount\n" + "admin,0.01\n".repeat(50_000))
                .ok()
                .matches("{'rows':50000,'totals':{'USD':'50000'}}");

        assertThat(own.usd(own.admin())).isEqualTo(50_000);
    }

    @Test
    void invoicesThatTheHeapHasNoRoomForAreRefusedAndFewerAreStored() {
        Server own = servers.own(Store.H2);
        own.launch().jvmOption("-Xmx256m");
        own.process().start();
        own.asset("USD", 2);
        own.admin()
                .post("/v1/system/configure-invoices", "{'maxActiveInvoices':0}")
                .ok();
        Client business = own.newParty();
        business.post("/v1/businesses", "{'kycData':'x'}").ok();
        own.admin().post("/v1/businesses/" + business.id() + "/verify").ok();
        LocalDate due = LocalDate.parse(own.now().substring(0, 10)).plusDays(30);
        assertThat(send(business, "invoices?asset=USD", invoices(50_000, due))
                        .refused("RequestTooLarge")
                        .string("detail"))
                .contains("Split the file", "-Xmx");
        send(business, "invoices?asset=USD", invoices(21_900, due)).ok().matches("{'rows':21900}");
        business.get("/v1/invoices?limit=1&business=" + business.id()).matches("{'items':[{'amount':'5000'}]}");
    }

    @Test
    void aWorkbookMayHoldItsDatesInIsoForm() throws IOException {
        party.post("/v1/businesses", "{'kycData':'x'}").ok();
        admin.post("/v1/businesses/" + party.id() + "/verify").ok();
        LocalDate due = LocalDate.parse(server.now().substring(0, 10)).plusDays(30);
        byte[] file = Workbooks.of(row(1, "number", "amount", "due")
                + row(2, "a", "50", "<c s='1' t='d'><v>" + due + "T00:00:00.000Z</v></c>")
                + row(3, "b", "50", "<c t=\"d\" s='1'><v>" + due + "T09:30:00</v></c>"));
        party.postFile("/v1/imports/invoices?asset=USD&preview=true", file)
                .ok()
                .matches("{'preview':[{'dueDate':'%sT23:59:59Z'},{'dueDate':'%<sT09:30:00Z'}]}", due);
    }

    @Test
    void anExportOfHoldersOrReportsImportsAgainUnchanged() {
        String from = offering();
        String to = offering();
        Map.of(
                        "holders",
                        "holder,share\n%s,12.34\nadmin,50".formatted(party.id()),
                        "reports",
                        "period,amount\nJan 2024,\"1,234.50\"\nFeb 2024,0.07")
                .forEach((kind, file) -> {
                    Reply first = send(party, kind + "?preview=true&offering=" + from, file)
                            .ok();
                    String export = party.get("/v1/offerings/%s/%s?format=csv".formatted(from, kind))
                            .body();
                    Reply again = send(party, kind + "?preview=true&offering=" + to, export)
                            .ok()
                            .matches("{'rows':2,'warnings':[]}");
                    assertThat(again.json().get("totals"))
                            .isEqualTo(first.json().get("totals"));
                });
        party.get("/v1/offerings/" + to + "/holding?holder=" + party.id()).matches("{'shareBps':1234}");
        party.get("/v1/offerings/" + to + "/reports")
                .matches("{'items':[{'periodId':202401,'amount':'123450'},{'periodId':202402,'amount':'7'}]}");
    }

    private static String invoices(int count, LocalDate due) {
        return IntStream.range(0, count)
                .mapToObj(number -> "INV-" + number + ",50," + due)
                .collect(Collectors.joining("\n", "number,amount,due\n", ""));
    }

    private String offering() {
        return offering("USD");
    }

    private String offering(String asset) {
        String id = Server.newId("offering");
        party.post(
                        "/v1/offerings",
                        "{'id':'%s','namespace':'main','token':'%<s','revenueShareBps':1500,'payoutAsset':'%s'}",
                        id,
                        asset)
                .ok();
        return id;
    }

    private static Reply send(Client client, String path, String file) {
        return client.postFile("/v1/imports/" + path, file.getBytes(UTF_8));
    }

    private static List<String> problems(Reply reply) {
        return reply.refused("ImportRejected").list("problems").stream()
                .map(problem -> problem.get("row") + " " + problem.get("column").asString("") + " "
                        + problem.get("code").asString())
                .toList();
    }

    @Test
    void aPreviewIsNotStoredSinceItsCellsMayNamePeople() {
        String path = "reports?preview=true&offering=" + offering();
        assertThat(send(party.idempotent("shown"), path, "period,amount\n1,5")
                        .ok()
                        .json()
                        .has("preview"))
                .isTrue();

        Reply again =
                send(party.idempotent("shown"), path, "period,amount\n1,5").ok().matches("{'rows':1}");

        assertThat(again.isReplayed()).isTrue();
        assertThat(again.json().has("preview")).isFalse();
    }
}
