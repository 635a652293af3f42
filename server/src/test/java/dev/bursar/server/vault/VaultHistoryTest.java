package dev.bursar.server.vault;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.core.command.writer.Outcome;
import dev.bursar.server.store.LocalBooks;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.Tag;
import net.jqwik.api.lifecycle.AfterContainer;
import net.jqwik.api.lifecycle.BeforeContainer;
import tools.jackson.databind.JsonNode;

/** Random histories of two vaults on one pool, against a naive model. */
@Tag("slow")
class VaultHistoryTest {
    private static final int REQUEST_IDS = 16;

    private static LocalBooks books;
    private static int histories;

    private final Map<String, NaiveVault> vaults = new TreeMap<>();
    private String pool;
    private long distributed;
    private long deposited;

    @BeforeContainer
    static void open() {
        books = new LocalBooks();
        books.party("ada", 1_000_000_000);
        books.party("market", 1_000_000);
    }

    @AfterContainer
    static void close() {
        try (LocalBooks used = books) {
            used.assertEqualsColdReplay();
        }
    }

    @Property(seed = "6", tries = 12, shrinking = ShrinkingMode.OFF)
    void balancesAndCountersAreTheSumOfTheUnrefundedRequests(@ForAll long seed) {
        Random random = new Random(seed);
        create();
        for (int step = 1; step <= 150; step++) {
            String id = pool + (random.nextBoolean() ? "a" : "b");
            move("/v1/vaults/" + id, vaults.get(id), random);
            if (step % 25 == 0) {
                vaults.forEach(this::check);
            }
        }
    }

    private void create() {
        pool = Integer.toString(++histories);
        distributed = 0;
        deposited = 0;
        vaults.clear();
        books.ok("market", "/v1/revenue-pools", "{'id':'%s','asset':'USD'}", pool);
        for (String id : List.of(pool + "a", pool + "b")) {
            books.ok("ada", "/v1/vaults", "{'id':'%s','asset':'USD','revenuePool':'%s'}", id, pool);
            vaults.put(id, new NaiveVault());
        }
    }

    private void move(String path, NaiveVault vault, Random random) {
        String request = "r" + random.nextInt(REQUEST_IDS);
        long amount = 1L + random.nextInt(40);
        long few = 1L + random.nextInt(5);
        switch (random.nextInt(21)) {
            case 0, 1 -> {
                vault.prepaid += amount;
                books.ok("ada", path + "/deposit", "{'amount':%d}", amount);
            }
            case 2 -> expect(vault.withdraw(amount), books.send("ada", path + "/withdraw", "{'amount':%d}", amount));
            case 3 ->
                expect(
                        vault.bill(request, amount, 0),
                        books.send("ada", path + "/deduct", "{'amount':%d,'requestId':'%s'}", amount, request));
            case 4, 5, 6 ->
                expect(
                        vault.charge(request, few),
                        books.send(
                                "ada", path + "/charge", "{'apiId':'geo','calls':%d,'requestId':'%s'}", few, request));
            case 7, 8, 9 ->
                expect(
                        vault.refund(request, inPool()),
                        books.send("market", path + "/refund", "{'requestId':'%s'}", request));
            case 10 -> {
                vault.price = few;
                books.ok("ada", path + "/set-price", "{'apiId':'geo','price':%d}", few);
            }
            case 11 -> {
                vault.quota = random.nextBoolean() ? null : amount / 4;
                books.ok("ada", path + "/set-quota", "{'apiId':'geo','quota':%s}", vault.quota);
            }
            case 12 -> {
                vault.reset();
                books.ok("ada", path + "/reset-counter", "{'apiId':'geo'}");
            }
            case 13, 14 ->
                expect(
                        vault.reserve(request, amount),
                        books.send(
                                "ada",
                                path + "/reserve",
                                "{'requestId':'%s','amount':%d,'expiresAt':'2031-01-01T00:00:00Z'}",
                                request,
                                amount));
            case 15 ->
                expect(
                        vault.release(request),
                        books.send("ada", path + "/release-reserve", "{'requestId':'%s'}", request));
            case 16 -> {
                long price = random.nextInt(4);
                vaults.values().forEach(each -> each.sellerSets(price, few));
                books.ok(
                        "market",
                        "/v1/revenue-pools/" + pool + "/set-price",
                        "{'apiId':'geo','price':%s,'perCalls':%d}",
                        price == 0 ? "null" : Long.toString(price),
                        few);
            }
            case 17 -> {
                vault.accepted = true;
                books.ok("ada", path + "/accept-prices", "{}");
            }
            case 18 -> {
                deposited += few;
                books.ok("market", "/v1/revenue-pools/" + pool + "/deposit", "{'amount':%d}", few);
            }
            case 19 -> books.ok("ada", path + "/set-low-balance", "{'amount':%d}", amount);
            default -> {
                boolean covered = amount <= inPool();
                distributed += covered ? amount : 0;
                expect(
                        covered ? null : "InsufficientFunds",
                        books.send(
                                "market",
                                "/v1/revenue-pools/" + pool + "/distribute",
                                "{'to':'market','amount':%d}",
                                amount));
            }
        }
    }

    private long inPool() {
        return vaults.values().stream().mapToLong(NaiveVault::billed).sum() + deposited - distributed;
    }

    private void check(String id, NaiveVault vault) {
        String path = "/v1/vaults/" + id;
        assertThat(books.balance("vault:" + id)).isEqualTo(vault.balance());
        assertThat(books.get("ada", path).get("balance").asLong()).isEqualTo(vault.balance());
        assertThat(books.get("market", "/v1/revenue-pools/" + pool)
                        .get("balance")
                        .asLong())
                .isEqualTo(inPool());
        assertThat(books.get("ada", path + "/api", "apiId", "geo").get("count").asLong())
                .isEqualTo(vault.count());
        assertThat(books.get("ada", path).get("reserved").asLong()).isEqualTo(vault.reserved());
        assertThat(books.get("ada", path + "/usage").at("/items/0/calls").asLong(0))
                .isEqualTo(vault.netCalls());
        assertThat(books.get("ada", path + "/api", "apiId", "geo").get("carry").asLong())
                .isEqualTo(vault.sellersPrice * vault.callsAtSellersPrice % vault.perCalls);
        vault.bills.forEach((request, bill) -> {
            JsonNode view = books.get("market", path + "/request", "requestId", request);
            assertThat(view.get("amount").asLong()).isEqualTo(bill.amount);
            assertThat(view.get("refunded").asBoolean()).isEqualTo(bill.refunded);
        });
    }

    private static void expect(String refusal, Outcome outcome) {
        assertThat(outcome.problem() == null ? null : outcome.problem().code()).isEqualTo(refusal);
    }
}
