package dev.bursar.bench.loans;

import dev.bursar.bench.compare.Probe;
import dev.bursar.bench.http.Api.AgentStep;
import dev.bursar.bench.http.Request;
import dev.bursar.bench.load.Bulk;
import java.util.List;
import java.util.Map;

/** One borrower's loans, each in so many instalments. */
final class InstalmentLoans {
    static final int FEWEST = 2;
    static final int MOST = 360;
    private static final long PRINCIPAL = 90_000;
    private static final Map<String, Integer> SETTINGS = Map.of("minCoverageBps", 0, "maxInstalments", MOST);

    private final Platform platform;
    private final String id;
    private final int loans;
    private int touched;
    private int repayments;

    private InstalmentLoans(Platform platform, String id, int loans) {
        this.loans = loans;
        this.platform = platform;
        this.id = id;
    }

    /** The pool and the borrower both have the id. */
    static InstalmentLoans open(Platform platform, String id, int instalments, int loans) throws InterruptedException {
        String lender = id + ".lender";
        Map<String, Long> funds = Map.of("amount", 10 * PRINCIPAL * loans);
        platform.admin().post("/v1/pools", Map.of("id", id, "asset", Platform.ASSET, "settings", SETTINGS));
        platform.agent().post("/v1/parties", Map.of("id", id));
        platform.agent().post("/v1/parties", Map.of("id", lender));
        platform.admin()
                .post(
                        "/v1/parties/" + lender + "/fund",
                        Map.of("asset", Platform.ASSET, "amount", 10 * PRINCIPAL * loans));
        platform.admin().post("/v1/reputations/" + lender + "/add-stars", Map.of("stars", loans + 100));
        platform.agent().batchWithoutEvents(List.of(new AgentStep(lender, "/v1/pools/" + id + "/deposit", funds)));
        Bulk.each(
                platform.agent(),
                "requests",
                loans,
                n -> new AgentStep(
                        id,
                        "/v1/loans",
                        Map.of("id", id + "." + n, "pool", id, "amount", PRINCIPAL, "instalments", instalments)));
        Bulk.each(
                platform.agent(),
                "vouches",
                loans,
                n -> new AgentStep(lender, "/v1/loans/" + id + "." + n + "/vouch", Map.of("stars", 1, "capital", 1)));
        return new InstalmentLoans(platform, id, loans);
    }

    Request view() {
        return Request.get("/v1/pools/" + id).bearer(platform.admin().key());
    }

    /** The next loan in turn, which the first time round is not in the server's memory. */
    Probe repayAnother() {
        touched++;
        return repayAgain();
    }

    Probe repayAgain() {
        repayments++;
        return new Probe(
                platform.request(new AgentStep(id, latest() + "/repay", Map.of("amount", 1))),
                Map.of("/events/0/data/interest", 1));
    }

    Probe read() {
        return new Probe(
                Request.get(latest()).bearer(platform.admin().key()), Map.of("/principalOutstanding", PRINCIPAL));
    }

    /** The reserves take a fifth of each loan's running total, which two units never reach. */
    void checkTotals() {
        new Probe(view(), Map.of("/totalAssets", 10 * PRINCIPAL * loans + repayments))
                .check(platform.admin().get("/v1/pools/" + id));
    }

    private String latest() {
        return "/v1/loans/" + id + "." + ((touched - 1) % loans);
    }
}
