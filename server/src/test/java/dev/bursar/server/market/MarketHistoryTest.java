package dev.bursar.server.market;

import static dev.bursar.server.market.LocalMarket.ASSETS;
import static dev.bursar.server.market.LocalMarket.PARTIES;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.core.command.writer.Reply;
import dev.bursar.core.command.writer.Step;
import dev.bursar.market.api.MarketEvent.MarketAccrued;
import dev.bursar.market.api.MarketEvent.MarketBorrowed;
import dev.bursar.market.api.MarketEvent.MarketDebtWrittenOff;
import dev.bursar.market.api.MarketEvent.MarketFlashRepaid;
import dev.bursar.market.api.MarketEvent.MarketLiquidated;
import dev.bursar.market.api.MarketEvent.MarketRepaid;
import dev.bursar.market.api.MarketEvent.MarketSupplied;
import dev.bursar.market.api.MarketEvent.MarketWithdrawn;
import dev.bursar.server.store.LocalBooks;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** Seeded random histories, held to the invariants after every step. */
@Tag("slow")
class MarketHistoryTest {
    private final LocalBooks books = LocalMarket.openBooks();
    private final Random random = new Random(7);
    private final Set<Class<?>> seen = new HashSet<>();
    private final Map<String, BigInteger> indexes = new HashMap<>();

    @AfterEach
    void close() {
        try (LocalBooks used = books) {
            used.assertEqualsColdReplay();
        }
    }

    @Test
    void everyStepKeepsTheInvariants() {
        for (int history = 0; history < 4; history++) {
            LocalMarket market = LocalMarket.open(books, "m" + history);
            indexes.clear();
            for (int step = 0; step < 50; step++) {
                if (step == 10 && history % 2 == 0) {
                    crash(market);
                }
                move(market);
                check(market);
            }
        }
        assertThat(seen)
                .contains(
                        MarketSupplied.class,
                        MarketWithdrawn.class,
                        MarketBorrowed.class,
                        MarketRepaid.class,
                        MarketAccrued.class,
                        MarketLiquidated.class,
                        MarketDebtWrittenOff.class,
                        MarketFlashRepaid.class);
    }

    @Test
    void noSuppliesAndWithdrawalsGainFromRounding() {
        LocalMarket market = LocalMarket.open(books, "rounding");
        market.pass(123_456_789);
        long start = books.balance("party:liz").longValueExact();
        long others = figure(market.position("sam"), 0, "balance");
        for (int step = 0; step < 100; step++) {
            send(
                    "liz",
                    market.step("liz", random.nextInt(5) < 3 ? "/supply" : "/withdraw", "USD", 1L + random.nextInt(9)));
            assertThat(books.balance("party:liz").longValueExact() + figure(market.position("liz"), 0, "balance"))
                    .isLessThanOrEqualTo(start);
        }
        assertThat(figure(market.position("sam"), 0, "balance")).isGreaterThanOrEqualTo(others);
        assertThat(seen).contains(MarketSupplied.class, MarketWithdrawn.class);
    }

    private void move(LocalMarket market) {
        String party = any(PARTIES);
        String asset = any(ASSETS);
        long amount = 1L + random.nextInt(random.nextBoolean() ? 10 : asset.equals("USD") ? 100_000 : 500);
        switch (random.nextInt(12)) {
            case 0, 1 -> send(party, market.step(party, "/supply", asset, amount));
            case 2 -> send(party, market.step(party, "/withdraw", asset, amount));
            case 3, 4 -> send(party, market.step(party, "/borrow", asset, amount));
            case 5 -> send(party, market.step(party, "/repay", asset, amount));
            case 6 -> market.pass(1L + random.nextInt(10_000_000));
            case 7 -> {
                market.pass(61);
                market.price("GOLD", 1 + figure(market.view(), 1, "price") * (50 + random.nextInt(90)) / 100);
            }
            case 8 -> liquidate(market, asset, any(ASSETS), amount);
            case 9 -> send(party, books.step(party, market.path("/write-off"), "{'borrower':'%s'}", any(PARTIES)));
            case 10 -> send("admin", market.step("admin", "/collect-reserves", asset, amount));
            default ->
                send(
                        party,
                        market.step(party, "/flash-borrow", asset, amount),
                        market.step(party, any(List.of("/supply", "/borrow", "/repay")), asset, amount),
                        market.flashRepay(party, asset));
        }
    }

    /** Chance alone seldom leaves a debtor with no collateral. */
    private void crash(LocalMarket market) {
        market.pass(61);
        market.price("GOLD", 20_000);
        for (String collateral : ASSETS) {
            liquidate(market, "USD", collateral, 1_000_000);
            check(market);
        }
    }

    private void liquidate(LocalMarket market, String debt, String collateral, long amount) {
        send(
                "liz",
                books.step(
                        "liz",
                        market.path("/liquidate"),
                        "{'borrower':'bea','debtAsset':'%s','collateralAsset':'%s','amount':%d}",
                        debt,
                        collateral,
                        amount));
    }

    private void send(String party, Step... steps) {
        Reply reply = books.batch(party, true, false, List.of(steps));
        if (reply instanceof Reply.Done done) {
            done.events().forEach(logged -> seen.add(logged.data().getClass()));
        } else {
            assertThat(((Reply.Refused) reply).problem().status())
                    .as("%s", reply)
                    .isIn(409, 422);
        }
    }

    private void check(LocalMarket market) {
        JsonNode view = market.view();
        JsonNode held = market.balances("market:" + market.id());
        List<JsonNode> positions = PARTIES.stream().map(market::position).toList();
        for (int asset = 0; asset < ASSETS.size(); asset++) {
            String name = ASSETS.get(asset);
            long cash = figure(view, asset, "cash");
            long debt = figure(view, asset, "totalDebt");
            long supplied = figure(view, asset, "totalSupplied");
            assertThat(held.path(name).asString("0")).isEqualTo(Long.toString(cash));
            assertThat(supplied)
                    .as("E, with no flash loan open")
                    .isEqualTo(cash + debt - figure(view, asset, "reserves"));
            assertThat(sum(positions, asset, "balance")).isLessThanOrEqualTo(supplied);
            assertThat(sum(positions, asset, "debt")).isGreaterThanOrEqualTo(debt);
            assertThat(sum(positions, asset, "shares")).isEqualTo(figure(view, asset, "totalShares"));
            BigInteger index =
                    new BigInteger(view.at("/assets/" + asset + "/borrowIndex").asString());
            assertThat(index).isGreaterThanOrEqualTo(indexes.getOrDefault(name, BigInteger.TEN.pow(18)));
            indexes.put(name, index);
        }
    }

    private String any(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static long sum(List<JsonNode> positions, int asset, String field) {
        return positions.stream()
                .mapToLong(position -> figure(position, asset, field))
                .sum();
    }

    private static long figure(JsonNode view, int asset, String field) {
        return Long.parseLong(view.requiredAt("/assets/" + asset + "/" + field).asString());
    }
}
