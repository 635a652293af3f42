package dev.bursar.bench.loans;

import dev.bursar.bench.compare.Probe;
import dev.bursar.bench.http.Api.AgentStep;
import dev.bursar.bench.http.Api.Step;
import dev.bursar.bench.http.Request;
import dev.bursar.bench.load.Bulk;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A pool, and what its books should say. Each member lends, owes one loan and vouches for its neighbour's. */
final class Pool {
    /** A flat 10%, and any member's one vouch pays a loan out. */
    private static final Map<String, Integer> SETTINGS =
            Map.of("minStarsToVouch", 1, "minCoverageBps", 0, "slope1Bps", 0, "slope2Bps", 0, "starDiscountBps", 0);

    private static final long FUNDS = 1_000_000_000_000L;
    private static final long DEPOSIT = 1_000_000;
    private static final long PRINCIPAL = 1_000;
    private static final long INTEREST = 100;
    private static final long TO_RESERVES = 20;
    private static final int LOANS_A_BATCH = 2_500;

    private final Platform platform;
    private final String id;
    private final int size;
    private final int[] repaidByMember;
    private final Random turns = new Random(1);
    private @Nullable Integer debtFreeMember;
    private int deposits;
    private int repayments;

    private Pool(Platform platform, String id, int size) {
        this.platform = platform;
        this.id = id;
        this.size = size;
        this.repaidByMember = new int[size];
        this.deposits = size;
    }

    static Pool withLoans(Platform platform, String id, int size) throws InterruptedException {
        var pool = new Pool(platform, id, size);
        platform.admin().post("/v1/pools", Map.of("id", id, "asset", Platform.ASSET, "settings", SETTINGS));
        Bulk.each(platform.agent(), "parties", size, n -> new Step("/v1/parties", Map.of("id", pool.party(n))));
        Bulk.each(platform.admin(), "fundings", size, pool::fundStep);
        Bulk.each(platform.agent(), "deposits", size, pool::depositStep);
        Bulk.sliced(
                platform.agent(),
                "loans",
                size,
                LOANS_A_BATCH,
                (from, to) -> IntStream.range(from, to)
                        .mapToObj(pool::borrowSteps)
                        .flatMap(List::stream)
                        .toList());
        return pool;
    }

    Request view() {
        return Request.get(path()).bearer(platform.agent().key());
    }

    /** By one of the first so many members. */
    Probe deposit(int among) {
        replaceRepaidLoan();
        deposits++;
        return new Probe(
                platform.request(depositStep(turns.nextInt(among))),
                Map.of("/events/0/data/amount", DEPOSIT, "/events/0/data/postings/0/to", "pool:" + id));
    }

    Probe repay(int among) {
        replaceRepaidLoan();
        int member = turns.nextInt(among);
        var step = new AgentStep(
                party(member), "/v1/loans/" + loan(member) + "/repay", Map.of("amount", PRINCIPAL + INTEREST));
        repaidByMember[member]++;
        repayments++;
        debtFreeMember = member;
        return new Probe(
                platform.request(step),
                Map.of("/events/0/data/toReserves", TO_RESERVES, "/events/1/data/status", "Fulfilled"));
    }

    void checkTotals() {
        replaceRepaidLoan();
        Map<String, ?> totals = Map.of(
                "/borrowed", size * PRINCIPAL,
                "/reserves", repayments * TO_RESERVES,
                "/totalAssets", deposits * DEPOSIT + repayments * (INTEREST - TO_RESERVES));
        new Probe(view(), totals).check(platform.agent().get(path()));
    }

    /** Keeps the number of active loans constant. It is not timed, and leaves the read model nothing to catch up on. */
    private void replaceRepaidLoan() {
        if (debtFreeMember != null) {
            platform.agent().batchWithoutEvents(borrowSteps(debtFreeMember));
            platform.agent().get(path());
            debtFreeMember = null;
        }
    }

    private Step fundStep(int member) {
        return new Step("/v1/parties/" + party(member) + "/fund", Map.of("asset", Platform.ASSET, "amount", FUNDS));
    }

    private AgentStep depositStep(int member) {
        return new AgentStep(party(member), path() + "/deposit", Map.of("amount", DEPOSIT));
    }

    private List<AgentStep> borrowSteps(int member) {
        String loan = loan(member);
        return List.of(
                new AgentStep(party(member), "/v1/loans", Map.of("id", loan, "pool", id, "amount", PRINCIPAL)),
                new AgentStep(
                        party((member + 1) % size),
                        "/v1/loans/" + loan + "/vouch",
                        Map.of("stars", 1, "capitalBps", 1)));
    }

    private String party(int member) {
        return id + "." + member;
    }

    private String loan(int member) {
        return party(member) + "." + repaidByMember[member];
    }

    private String path() {
        return "/v1/pools/" + id;
    }
}
