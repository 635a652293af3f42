package dev.bursar.bench.offerings;

import dev.bursar.bench.compare.Probe;
import dev.bursar.bench.http.Api.Step;
import dev.bursar.bench.http.Request;
import dev.bursar.bench.load.Bulk;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** An offering of one unit a holder. It counts what it has sent, and so knows what each reply must say. */
final class Offering {

    private static final long PAYOUT = 100;
    private static final int SHARES_PER_COMMAND = 10_000;

    private final Platform platform;
    private final String id;
    private final Holders holders;
    private final Map<String, Integer> periodsBehindHolder = new HashMap<>();
    private int deposits;
    private int reports;
    private int claims;
    private int withholdingBps;

    private Offering(Platform platform, String id, int holderCount) {
        this.platform = platform;
        this.id = id;
        holders = new Holders(id, holderCount);
    }

    static Offering withHolders(Platform platform, String id, int holderCount) throws InterruptedException {
        var offering = new Offering(platform, id, holderCount);
        offering.register();
        offering.allot(0, holderCount);
        return offering;
    }

    /** An offering whose periods are reported, deposited and unclaimed, and whose newcomer joined after them. */
    static Offering withHistory(Platform platform, String id, int holderCount, int periods)
            throws InterruptedException {
        var offering = new Offering(platform, id, holderCount);
        offering.register();
        offering.allot(1, holderCount - 1);
        offering.loadPeriods(periods);
        offering.allot(0, 1);
        offering.periodsBehindHolder.put(offering.newcomer(), periods);
        return offering;
    }

    Probe report() {
        return new Probe(revenue("report-revenue", ++reports), Map.of("/result/outcome", "Recorded"));
    }

    Probe deposit() {
        return new Probe(
                revenue("deposit-revenue", ++deposits),
                Map.of("/events/0/type", "rev_dep", "/events/0/data/postings/0/amount", amount()));
    }

    /** Takes back the newest deposit, which no holder has reached. */
    Probe voidDeposit() {
        return new Probe(
                platform.asIssuer(Request.post(path() + "/void-deposit", "{\"periodId\":" + deposits-- + "}")),
                Map.of("/events/0/type", "deposit_voided", "/events/0/data/returned", amount()));
    }

    /** Changes the default rate, which holds for every holder. */
    Probe setWithholding() {
        withholdingBps = withholdingBps == 1_000 ? 2_000 : 1_000;
        String body = "{\"rateBps\":" + withholdingBps + ",\"to\":\"" + Platform.ISSUER + "\"}";
        return new Probe(
                platform.asAdmin(Request.post(path() + "/set-withholding", body)),
                Map.of("/events/0/type", "withholding_set"));
    }

    Probe claimable() {
        String holder = holders.nextReader();
        int pending = deposits - periodsBehindHolder.getOrDefault(holder, 0);
        return new Probe(
                platform.asHolder(holder, Request.get(path() + "/claimable")),
                Map.of("/holder", holder, "/periodCount", pending, "/amount", pending * PAYOUT));
    }

    /** The next holder settles the oldest of its pending periods. */
    Probe claim() {
        return claimOnePeriod(holders.nextClaimant());
    }

    /** The newcomer settles a period from after the history. */
    Probe claimAsNewcomer() {
        return claimOnePeriod(newcomer());
    }

    Request view() {
        return platform.asIssuer(Request.get(path()));
    }

    void checkTotals() {
        Map<String, ?> totals = Map.of(
                "/holderCount",
                holders.count(),
                "/periodCount",
                deposits,
                "/totalDeposited",
                deposits * amount(),
                "/totalClaimed",
                claims * PAYOUT);
        new Probe(view(), totals).check(platform.issuer().get(path()));
        String summary = path() + "/audit-summary";
        new Probe(Request.get(summary), Map.of("/reportCount", reports, "/totalRevenue", reports * amount()))
                .check(platform.issuer().get(summary));
    }

    private Probe claimOnePeriod(String holder) {
        claims++;
        periodsBehindHolder.merge(holder, 1, Integer::sum);
        return new Probe(
                platform.asHolder(holder, Request.post(path() + "/claim", "{\"maxPeriods\":1}")),
                Map.of(
                        "/result/payout",
                        PAYOUT,
                        "/result/withheld",
                        PAYOUT * withholdingBps / 10_000,
                        "/events/0/data/postings/" + (withholdingBps == 0 ? 0 : 1) + "/to",
                        "party:" + holder));
    }

    private Request revenue(String verb, int periodId) {
        String body = "{\"periodId\":" + periodId + ",\"amount\":\"" + amount() + "\"}";
        return platform.asIssuer(Request.post(path() + "/" + verb, body));
    }

    private void register() throws InterruptedException {
        Map<String, ?> terms = Map.of(
                "id",
                id,
                "namespace",
                "bench",
                "token",
                id,
                "revenueShareBps",
                10_000,
                "payoutAsset",
                Platform.ASSET,
                "totalUnits",
                holders.count());
        platform.issuer().post("/v1/offerings", terms);
        Bulk.each(
                platform.agent(),
                "parties",
                holders.count(),
                n -> new Step("/v1/parties", Map.of("id", holders.id(n))));
    }

    private void allot(int first, int count) throws InterruptedException {
        Bulk.sliced(platform.issuer(), "shares", count, SHARES_PER_COMMAND, (from, to) -> {
            List<?> shares = IntStream.range(first + from, first + to)
                    .mapToObj(n -> Map.of("holder", holders.id(n), "units", 1))
                    .toList();
            return List.of(new Step(path() + "/set-holder-shares", Map.of("shares", shares)));
        });
    }

    private void loadPeriods(int count) throws InterruptedException {
        IntFunction<Map<String, ?>> body = n -> Map.of("periodId", n + 1, "amount", amount());
        Bulk.each(platform.issuer(), "reports", count, n -> new Step(path() + "/report-revenue", body.apply(n)));
        Bulk.each(platform.issuer(), "deposits", count, n -> new Step(path() + "/deposit-revenue", body.apply(n)));
        reports = count;
        deposits = count;
    }

    private String newcomer() {
        return holders.id(0);
    }

    private long amount() {
        return holders.count() * PAYOUT;
    }

    private String path() {
        return "/v1/offerings/" + id;
    }
}
