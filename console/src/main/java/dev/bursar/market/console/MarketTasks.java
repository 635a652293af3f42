package dev.bursar.market.console;

import dev.bursar.core.api.Who;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.Words;
import dev.bursar.core.console.screen.Card;
import dev.bursar.core.console.screen.Task;
import dev.bursar.core.console.screen.Tone;
import dev.bursar.market.api.MarketOperation;
import dev.bursar.market.api.MarketPositionView;
import dev.bursar.market.api.MarketPositionView.StakeView;
import dev.bursar.market.api.MarketView;
import java.math.BigInteger;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** An unsafe position waits for its owner and for the market's other users, and a stale price for the oracle. */
final class MarketTasks {
    private MarketTasks() {}

    static List<Task> of(Visit visit) {
        List<Task> tasks = new ArrayList<>();
        List<MarketView> mine = MarketAtHand.mine(visit).first(Task.MOST_OF_A_KIND + 1);
        List<MarketView> watched =
                visit.has(Who.ORACLE) ? MarketAtHand.all(visit).first(Task.MOST_OF_A_KIND + 1) : List.of();
        mine.stream()
                .limit(Task.MOST_OF_A_KIND)
                .map(view -> new MarketAtHand(visit, view))
                .forEach(market -> {
                    market.own().flatMap(MarketTasks::toSecure).ifPresent(tasks::add);
                    toLiquidate(market).ifPresent(tasks::add);
                });
        watched.stream()
                .limit(Task.MOST_OF_A_KIND)
                .forEach(view -> toPrice(new MarketAtHand(visit, view)).ifPresent(tasks::add));
        if (Math.max(mine.size(), watched.size()) > Task.MOST_OF_A_KIND) {
            tasks.add(Task.of(
                    Instant.EPOCH, "More markets", "There are more markets than are checked here.", "/markets"));
        }
        return tasks;
    }

    /** Owns up to the markets that give no task to liquidate, because of their size. */
    static Card unsearched(Visit visit) {
        List<MarketAtHand> large = MarketAtHand.mine(visit).first(Task.MOST_OF_A_KIND + 1).stream()
                .limit(Task.MOST_OF_A_KIND)
                .map(view -> new MarketAtHand(visit, view))
                .filter(market -> !market.isQuickToSearch())
                .toList();
        Card card = new Card("Positions to liquidate");
        large.forEach(market -> card.footer(market.liquidatable().link(market.name())));
        return large.isEmpty()
                ? card
                : card.text(
                        "Your to-do list leaves these out for a market with many users. Its own list has them all.");
    }

    private static Optional<Task> toSecure(PositionHealth health) {
        MarketAtHand market = health.market();
        String where = " in " + Words.lowered(market.name());
        return Optional.ofNullable(
                        switch (health.safety()) {
                            case NO_DEBT, HEALTHY -> null;
                            case AT_RISK -> "Add collateral or repay" + where;
                            case STALE_PRICE -> "A stale price affects you" + where;
                            case CAN_BE_LIQUIDATED -> "Avoid liquidation" + where;
                        })
                .map(title -> Task.of(market.visit().now(), title, health.inWords(), market.path())
                        .worth(health.listed(StakeView::debt))
                        .toned(health.safety().tone)
                        .doneBy(market.command("Repay", "repay").onlyIf(market.allows(MarketOperation.Repay))));
    }

    private static Optional<Task> toLiquidate(MarketAtHand market) {
        if (!market.allows(MarketOperation.Liquidate)
                || !market.allows(MarketOperation.Repay)
                || !market.isQuickToSearch()) {
            return Optional.empty();
        }
        List<MarketPositionView> found = market.liquidatable().first(Task.MOST_OF_A_KIND + 1);
        List<MarketPositionView> others = found.stream()
                .filter(position -> !market.visit().is(position.party()))
                .toList();
        if (others.isEmpty()) {
            return Optional.empty();
        }
        boolean whole = found.size() <= Task.MOST_OF_A_KIND;
        Task task = Task.of(
                        market.visit().now(),
                        "%s%s can be liquidated"
                                .formatted(whole ? "" : "At least ", Words.count(others.size(), "position")),
                        "Repay part of the debt in %s, and take collateral worth %s more."
                                .formatted(
                                        Words.lowered(market.name()),
                                        market.show()
                                                .percent(
                                                        market.view().settings().liquidationIncentiveBps())),
                        market.liquidatable().path())
                .doneBy(market.liquidatable().link("Review"));
        return Optional.of(
                whole
                        ? task.worth(market.value(others.stream()
                                .map(MarketPositionView::debtValue)
                                .filter(Objects::nonNull)
                                .reduce(BigInteger.ZERO, BigInteger::add)))
                        : task);
    }

    private static Optional<Task> toPrice(MarketAtHand market) {
        return market.unpriced().stream().findFirst().map(first -> {
            Instant postedAt = first.pricedAt();
            return Task.of(
                            postedAt == null
                                    ? market.visit().now()
                                    : postedAt.plusSeconds(
                                            market.view().settings().maxPriceAgeSeconds()),
                            "Post prices for " + Words.lowered(market.name()),
                            MarketAtHand.lackOfPrices(market.unpriced())
                                    + " Borrowing and liquidations wait for fresh prices.",
                            market.path())
                    .toned(Tone.WARNING)
                    .doneBy(market.command("Post a price", "post-price").with("asset", first.asset()));
        });
    }
}
