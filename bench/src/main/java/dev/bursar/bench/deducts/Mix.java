package dev.bursar.bench.deducts;

import dev.bursar.bench.http.Api;
import dev.bursar.bench.http.Request;
import dev.bursar.bench.load.Load;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;

/** All four main products. Each connection is a firm and its backer, who go round and round the same twelve commands. */
final class Mix {
    private static final int CONNECTIONS = 32;
    private static final long FUNDS = 1_000_000_000_000L;
    private static final Map<String, Integer> FLAT_TEN_PERCENT =
            Map.of("minStarsToVouch", 1, "minCoverageBps", 0, "slope1Bps", 0, "slope2Bps", 0, "starDiscountBps", 0);

    private final Api admin;
    private final Api agent;
    private final Vaults vaults;

    private Mix(Api admin, Vaults vaults) {
        this.admin = admin;
        this.agent = admin.withKey(vaults.agentKey());
        this.vaults = vaults;
    }

    static Load open(Api admin, Vaults vaults) {
        admin.post("/v1/pools", Map.of("id", "lending", "asset", Vaults.ASSET, "settings", FLAT_TEN_PERCENT));
        Mix mix = new Mix(admin, vaults);
        List<Iterator<Request>> scripts =
                IntStream.range(0, CONNECTIONS).mapToObj(mix::script).toList();
        AtomicInteger threads = new AtomicInteger();
        ThreadLocal<Iterator<Request>> own =
                ThreadLocal.withInitial(() -> scripts.get(threads.getAndIncrement() % CONNECTIONS));
        return new Load("Four products mixed", CONNECTIONS, 1, () -> own.get().next());
    }

    private Iterator<Request> script(int number) {
        String firm = "firm-" + number;
        String backer = "backer-" + number;
        for (String party : List.of(firm, backer)) {
            agent.post("/v1/parties", Map.of("id", party));
            admin.post("/v1/parties/" + party + "/fund", Map.of("asset", Vaults.ASSET, "amount", FUNDS));
        }
        agent.batchWithoutEvents(List.of(
                new Api.AgentStep(firm, "/v1/businesses", Map.of("kycData", "x")),
                new Api.AgentStep(backer, "/v1/investors", Map.of("kycData", "x")),
                new Api.AgentStep(backer, "/v1/pools/lending/deposit", Map.of("amount", FUNDS / 2)),
                new Api.AgentStep(
                        firm,
                        "/v1/offerings",
                        Map.of(
                                "id",
                                firm,
                                "namespace",
                                "main",
                                "token",
                                "T",
                                "revenueShareBps",
                                1_000,
                                "payoutAsset",
                                Vaults.ASSET)),
                new Api.AgentStep(
                        firm,
                        "/v1/offerings/" + firm + "/set-holder-share",
                        Map.of("holder", backer, "shareBps", 5_000))));
        admin.post("/v1/businesses/" + firm + "/verify", Map.of());
        admin.post("/v1/investors/" + backer + "/verify", Map.of("baseLimit", FUNDS));
        return IntStream.iterate(1, round -> round + 1)
                .boxed()
                .flatMap(round -> round(firm, backer, round).stream())
                .iterator();
    }

    private List<Request> round(String firm, String backer, int round) {
        String id = firm + '-' + round;
        String offering = "offerings/" + firm;
        String invoice = "invoices/" + id;
        return List.of(
                as(firm, offering + "/report-revenue", "{'periodId':" + round + ",'amount':10000}"),
                as(firm, offering + "/deposit-revenue", "{'periodId':" + round + ",'amount':1000}"),
                as(backer, offering + "/claim", "{}"),
                as(
                        firm,
                        "invoices",
                        "{'id':'%s','number':'%1$s','asset':'USD','amount':1000,'dueDate':'%s','description':'Goods'}"
                                .formatted(
                                        id,
                                        Instant.now().plus(Duration.ofDays(30)).truncatedTo(ChronoUnit.SECONDS))),
                post(invoice + "/verify", "{}").bearer(admin.key()),
                as(backer, invoice + "/place-bid", "{'bidId':'b','amount':900,'expectedReturn':1000}"),
                as(firm, invoice + "/accept-bid", "{'bidId':'b'}"),
                as(firm, invoice + "/settle", "{'amount':1000}"),
                as(firm, "loans", "{'id':'" + id + "','pool':'lending','amount':1000}"),
                as(backer, "loans/" + id + "/vouch", "{'stars':1,'capitalBps':1}"),
                as(firm, "loans/" + id + "/repay", "{'amount':1100}"),
                vaults.deduct(Vaults.any()));
    }

    private Request as(String party, String path, String body) {
        return post(path, body).bearer(agent.key()).header("Bursar-Act-As", party);
    }

    private static Request post(String path, String body) {
        return Request.post("/v1/" + path, body.replace('\'', '"')).header("Idempotency-Key", Request.randomKey());
    }
}
