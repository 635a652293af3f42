package dev.bursar.server.clock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.bursar.core.api.Problem;
import dev.bursar.core.api.ProjectionStatus;
import dev.bursar.core.command.Journal;
import dev.bursar.core.command.writer.Outcome;
import dev.bursar.core.command.writer.Reply;
import dev.bursar.core.command.writer.Request;
import dev.bursar.core.command.writer.Step;
import dev.bursar.party.api.IssuedKey;
import dev.bursar.party.api.PartyCommand.IssueKey;
import dev.bursar.party.api.PartyId;
import dev.bursar.party.command.Credential;
import dev.bursar.party.command.Keys;
import dev.bursar.server.store.LocalBooks;
import dev.bursar.server.sweep.Sweeper;
import dev.bursar.webhook.api.Delivery;
import dev.bursar.webhook.api.WebhookId;
import dev.bursar.webhook.command.StoredWebhooks;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import tools.jackson.databind.JsonNode;

/** The tests share a store, each from its own start, so each also runs after the others' resets. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class WrongClockTest {
    private static final Duration DAY = Duration.ofDays(1);
    private static final Duration YEAR = Duration.ofDays(365);
    private static final String RESET = "/v1/system/reset-clock";

    private final SetClock wall = new SetClock(Instant.parse("2027-01-01T00:00:00Z"));
    private final LocalBooks books = new LocalBooks(wall);
    private Instant start;

    @BeforeAll
    void openAccounts() {
        books.party("firm", 1_000_000);
        books.party("lender", 10_000_000);
        books.ok("firm", "/v1/businesses", "{'kycData':'x'}");
        books.ok("admin", "/v1/businesses/firm/verify", "{}");
        books.ok("lender", "/v1/investors", "{'kycData':'x'}");
        books.ok("admin", "/v1/investors/lender/verify", "{'baseLimit':10000}");
    }

    @BeforeEach
    void startAfresh() {
        wall.move(DAY.multipliedBy(10));
        start = wall.instant();
    }

    @AfterAll
    void theBooksVerifyAndEqualTheirReplay() {
        try (books) {
            books.assertEqualsColdReplay();
        }
    }

    @Test
    void noCommandRunsUntilTheAdminResetsButQueriesKeysAndReplaysWork() {
        Credential expiring = books.books()
                .authenticator()
                .authenticate(books.ok("admin", "/v1/parties/admin/issue-key", "{'expiresAt':'%s'}", start.plus(DAY))
                        .get("key")
                        .asString());
        Request keyed =
                Request.batch(expiring, List.of(books.step("admin", "/v1/parties", "{'id':'once'}")), true, false, "k");
        books.books().commands().submit(keyed);
        ahead(YEAR, () -> books.ok("admin", "/v1/system/pause", "{}"));

        Problem problem = books.send("admin", "/v1/system/unpause", "{}").problem();
        assertThat(problem.code()).isEqualTo("ClockWrong");
        assertThat(problem.status()).isEqualTo(503);
        assertThat(problem.detail()).contains(start.toString(), start.plus(YEAR).toString(), RESET);
        assertThat(text("/v1/system", "/now")).isEqualTo(start.toString());
        assertThat(books.books().authenticator().reader(expiring, null).now()).isEqualTo(start);
        assertThat(((Reply.Done) books.books().commands().submit(keyed)).replayed())
                .isTrue();
        refused("firm", RESET, "{'reason':'mine'}", "NotAdmin");
        refused("admin", RESET, "{'reason':' '}", "InvalidValue");

        Step reset = books.step("admin", RESET, "{'reason':'bad NTP'}");
        books.books().commands().submit(Request.of(expiring, reset, true));
        refused("admin", "/v1/system/unpause", "{}", "ClockWrong");
        books.books().commands().submit(Request.of(expiring, reset, false));

        JsonNode event = eventsSince(start, "type", "clock_reset").at("/items/0");
        assertThat(event.at("/time").asString()).isEqualTo(start.toString());
        assertThat(event.at("/data/reason").asString()).isEqualTo("bad NTP");
        assertThat(event.at("/data/logTime").asString())
                .isEqualTo(start.plus(YEAR).toString());
        assertThat(books.send("admin", RESET, "{'reason':'again'}"))
                .extracting(Outcome::status, Outcome::eventCount)
                .containsExactly(200, 0);
        books.ok("admin", "/v1/system/unpause", "{}");
    }

    @Test
    void fiveMinutesAreToleratedAndTimeThenStandsStill() {
        ahead(Duration.ofSeconds(301), () -> fund(1));
        refused("admin", "/v1/parties", "{'id':'early'}", "ClockWrong");
        wall.move(Duration.ofSeconds(1));
        assertThat(books.send("admin", RESET, "{'reason':'x'}").eventCount()).isZero();
        fund(1);
        assertThat(eventsSince(start).findValuesAsString("time"))
                .hasSize(2)
                .containsOnly(start.plusSeconds(301).toString());
    }

    @Test
    void theInstallationsOwnEventsAreStoredAndLeaveTheLogsTimeAhead() {
        books.ok("firm", "/v1/webhooks", "{'id':'hook','url':'http://127.0.0.1:1/'}");
        ahead(YEAR, () -> fund(1));

        books.bean(StoredWebhooks.class).disable(new WebhookId("hook"), Delivery.from(0), 0);
        IssuedKey key = books.books()
                .commands()
                .asWriter(() -> books.bean(Keys.class)
                        .issue(
                                new IssueKey(new PartyId("admin"), null, null, false),
                                Keys.newSecret(),
                                books.bean(Journal.class)));

        assertThat(eventsSince(start.plusSeconds(1)).findValuesAsString("time"))
                .hasSize(3)
                .containsOnly(start.plus(YEAR).toString());
        refused("admin", "/v1/parties", "{'id':'early'}", "ClockWrong");
        books.books()
                .commands()
                .submit(Request.of(
                        books.books().authenticator().authenticate(key.key()),
                        books.step("admin", RESET, "{'reason':'x'}"),
                        false));
        fund(1);
    }

    @Test
    void aSweepRunsNothingOnTheLogsTime() {
        fundedInvoice("swept");
        ahead(YEAR, () -> fund(1));
        long head = books.books().log().head();

        sweep();
        assertThat(books.books().log().head()).isEqualTo(head);
        reset();
        sweep();
        assertThat(text("/v1/invoices/swept", "/status")).isEqualTo("Funded");
    }

    @Test
    void forAsOfAndDateFiltersWhatWasStampedAheadCountsAsMadeAtTheReset() {
        books.party("saver", 1);
        wall.move(DAY);
        ahead(YEAR, () -> IntStream.range(0, 40).forEach(any -> fund("saver", 10)));
        reset();
        wall.move(DAY);
        ahead(Duration.ofHours(1), () -> fund("saver", 1_000));
        reset();
        wall.move(DAY);
        fund("saver", 10_000);

        for (int run = 0; run < 2; run++) {
            assertThat(Stream.of(0, 86_399, 86_400, 172_799, 172_800, 259_200)
                            .map(seconds -> text(
                                    "/v1/accounts/party:saver",
                                    "/balances/USD",
                                    "asOf",
                                    start.plusSeconds(seconds).toString())))
                    .containsExactly("1", "1", "401", "401", "1401", "11401");
            assertThat(eventsSince(start.plus(DAY), "to", start.plus(DAY).toString())
                            .get("items"))
                    .hasSize(41);
            assertThat(eventsSince(start.plus(DAY).plusSeconds(1)).get("items")).hasSize(3);
            books.assertEqualsColdReplay();
        }
    }

    @Test
    void invoiceReportsCountFromTheResetAlsoAfterARebuild() {
        ahead(YEAR, () -> fundedInvoice("reported"));
        reset();
        wall.move(Duration.ofHours(1));
        books.ok("firm", "/v1/invoices/reported/pay", "{'amount':100,'transactionId':'t'}");

        for (int run = 0; run < 2; run++) {
            wall.set(start.plus(DAY));
            JsonNode report = dailyReport("/v1/businesses/firm/report");
            assertThat(report.get("invoiceCount").asInt()).isOne();
            assertThat(report.get("averageSettlementSeconds").asInt()).isEqualTo(3600);
            assertThat(dailyReport("/v1/investors/lender/report")
                            .get("invoiceCount")
                            .asInt())
                    .isOne();
            wall.move(Duration.ofSeconds(1));
            assertThat(dailyReport("/v1/businesses/firm/report")
                            .get("invoiceCount")
                            .asInt())
                    .isZero();
            assertThat(dailyReport("/v1/investors/lender/report")
                            .get("invoiceCount")
                            .asInt())
                    .isZero();
            books.ok("admin", "/v1/system/rebuild-projection", "{'name':'invoices'}");
            await().until(() -> books.books().queries().projections().stream()
                    .allMatch(model -> model.status() == ProjectionStatus.ProjectionState.Live));
        }
    }

    @Test
    void whatWasClaimedAheadStaysVestedAndNoMoreIsClaimedOrTakenBack() {
        books.ok(
                "firm",
                "/v1/vestings",
                "{'id':'v','beneficiary':'lender','asset':'USD','totalAmount':730,'durationSeconds':%d}",
                2 * YEAR.toSeconds());
        ahead(YEAR, () -> books.ok("lender", "/v1/vestings/v/claim", "{}"));
        reset();

        assertThat(text("/v1/vestings/v", "/claimable")).isEqualTo("0");
        refused("lender", "/v1/vestings/v/claim", "{}", "NothingToClaim");
        refused("firm", "/v1/vestings/v/amend", "{'totalAmount':364}", "InvalidAmount");
        books.ok("firm", "/v1/vestings/v/amend", "{'totalAmount':400}");
        assertThat(books.ok("firm", "/v1/vestings/v/cancel", "{}").get("refund").asString())
                .isEqualTo("35");
        assertThat(books.balance("vesting:v")).isZero();
    }

    @Test
    void aMarketsInterestAndPricesRunFromTheReset() {
        books.ok("admin", "/v1/markets", "{'id':'m'}");
        books.ok("admin", "/v1/markets/m/list-asset", "{'asset':'USD'}");
        price(100);
        books.ok("lender", "/v1/markets/m/supply", "{'asset':'USD','amount':5000000}");
        books.ok("lender", "/v1/markets/m/borrow", "{'asset':'USD','amount':1000000}");
        ahead(YEAR, () -> {
            price(100);
            books.ok("lender", "/v1/markets/m/repay", "{'asset':'USD','amount':1}");
        });
        long charged = debt();
        reset();
        assertThat(debt()).isEqualTo(charged).isGreaterThan(1_000_000);

        wall.move(DAY);
        long owed = debt();
        assertThat(owed).isGreaterThan(charged);
        assertThat(books.get("admin", "/v1/markets/m").at("/assets/0/price").isNull())
                .isTrue();
        refused("lender", "/v1/markets/m/borrow", "{'asset':'USD','amount':1}", "StalePrice");
        books.ok("lender", "/v1/markets/m/repay", "{'asset':'USD','amount':1}");
        assertThat(debt()).isEqualTo(owed - 1);
        price(200);
        price(201);
    }

    @Test
    void revenueDepositedAheadRipensFromTheReset() {
        books.ok(
                "firm",
                "/v1/offerings",
                "{'id':'o','namespace':'main','token':'T','revenueShareBps':1000,'payoutAsset':'USD'}");
        books.ok("firm", "/v1/offerings/o/set-holder-share", "{'holder':'lender','shareBps':10000}");
        books.ok("firm", "/v1/offerings/o/set-claim-delay", "{'delaySeconds':60}");
        ahead(YEAR, () -> books.ok("firm", "/v1/offerings/o/deposit-revenue", "{'periodId':1,'amount':70}"));
        reset();

        wall.move(Duration.ofSeconds(59));
        refused("lender", "/v1/offerings/o/claim", "{}", "ClaimDelayNotElapsed");
        assertThat(text("/v1/offerings/o/claimable", "/amount", "holder", "lender"))
                .isEqualTo("0");
        wall.move(Duration.ofSeconds(1));
        assertThat(text("/v1/offerings/o/claimable", "/amount", "holder", "lender"))
                .isEqualTo("70");
        assertThat(books.ok("lender", "/v1/offerings/o/claim", "{}")
                        .get("payout")
                        .asString())
                .isEqualTo("70");
    }

    @Test
    void aPoolDepositMadeAheadIsLockedFromTheReset() {
        books.ok("admin", "/v1/pools", "{'id':'p','asset':'USD'}");
        ahead(YEAR, () -> books.ok("lender", "/v1/pools/p/deposit", "{'amount':500}"));
        reset();

        assertThat(text("/v1/pools/p/position", "/lockedUntil", "party", "lender"))
                .isEqualTo(start.plus(DAY).toString());
        wall.move(DAY.minusSeconds(1));
        refused("lender", "/v1/pools/p/withdraw", "{'amount':500}", "DepositLocked");
        wall.move(Duration.ofSeconds(1));
        books.ok("lender", "/v1/pools/p/withdraw", "{'amount':500}");
    }

    @Test
    void anEmergencyWithdrawalThatAnotherHasFollowedStaysExpired() {
        String terms = "{'account':'pool:e','asset':'USD','amount':1,'to':'firm'}";
        books.ok("admin", "/v1/pools", "{'id':'e','asset':'USD'}");
        books.ok("admin", "/v1/system/freeze", "{}");
        books.ok("admin", "/v1/system/initiate-emergency-withdrawal", terms);
        ahead(YEAR, () -> books.ok("admin", "/v1/system/initiate-emergency-withdrawal", terms));
        reset();
        wall.move(DAY);

        refused("admin", "/v1/system/execute-emergency-withdrawal", "{'nonce':1}", "EmergencyWithdrawExpired");
        assertThat(text("/v1/system/emergency-withdrawal", "/status", "nonce", "1"))
                .isEqualTo("Expired");
        books.ok("admin", "/v1/system/cancel-emergency-withdrawal", "{'nonce':2}");
        books.ok("admin", "/v1/system/unfreeze", "{}");
    }

    @Test
    void theAdminsKeyResetsUnderAMultisigWhoseProposalsThenKeepTheirUsualDelay() {
        try (LocalBooks own = new LocalBooks(wall)) {
            own.party("ada", 0);
            ahead(YEAR, () -> own.ok("admin", "/v1/system/init-multisig", "{'owners':['ada'],'threshold':1}"));
            own.ok("admin", RESET, "{'reason':'x'}");
            own.ok("ada", "/v1/proposals", "{'id':'p','path':'/v1/system/freeze'}");

            assertThat(own.get("ada", "/v1/proposals/p").get("executableAt").asString())
                    .isEqualTo(start.plus(DAY).toString());
            wall.move(DAY);
            own.ok("ada", "/v1/proposals/p/execute", "{}");
        }
    }

    private void ahead(Duration by, Runnable commands) {
        wall.move(by);
        commands.run();
        wall.move(by.negated());
    }

    private void reset() {
        assertThat(books.send("admin", RESET, "{'reason':'x'}").eventCount()).isOne();
    }

    private void sweep() {
        books.create(Sweeper.class).sweep();
    }

    private void refused(String party, String path, String body, String code) {
        assertThat(books.send(party, path, body).problem())
                .extracting(Problem::code)
                .isEqualTo(code);
    }

    private String text(String path, String pointer, String... parameters) {
        return books.get("admin", path, parameters).requiredAt(pointer).asString();
    }

    private JsonNode eventsSince(Instant from, String... parameters) {
        return books.get(
                "admin",
                "/v1/events",
                Stream.concat(Stream.of("from", from.toString(), "limit", "100"), Stream.of(parameters))
                        .toArray(String[]::new));
    }

    private JsonNode dailyReport(String path) {
        return books.get("admin", path, "asset", "USD", "period", "Daily");
    }

    private void fund(long amount) {
        fund("firm", amount);
    }

    private void fund(String party, long amount) {
        books.ok("admin", "/v1/parties/" + party + "/fund", "{'asset':'USD','amount':%d}", amount);
    }

    private void fundedInvoice(String id) {
        books.ok(
                "firm",
                "/v1/invoices",
                "{'id':'%s','number':'%1$s','asset':'USD','amount':100,'dueDate':'%2$s','description':'x'}",
                id,
                wall.instant().plus(DAY.multipliedBy(60)));
        books.ok("admin", "/v1/invoices/" + id + "/verify", "{}");
        books.ok("lender", "/v1/invoices/" + id + "/place-bid", "{'bidId':'b','amount':90,'expectedReturn':100}");
        books.ok("firm", "/v1/invoices/" + id + "/accept-bid", "{'bidId':'b'}");
        books.ok("admin", "/v1/invoices/" + id + "/release-escrow", "{}");
    }

    private void price(long price) {
        books.ok("admin", "/v1/markets/m/post-price", "{'asset':'USD','price':%d}", price);
    }

    private long debt() {
        return Long.parseLong(text("/v1/markets/m", "/assets/0/totalDebt"));
    }
}
