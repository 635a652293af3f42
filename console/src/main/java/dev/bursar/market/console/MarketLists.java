package dev.bursar.market.console;

import dev.bursar.core.console.Lookup;
import dev.bursar.core.console.PagedList;
import dev.bursar.core.console.Show;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.Words;
import dev.bursar.core.console.screen.Action;
import dev.bursar.core.console.screen.Card;
import dev.bursar.core.console.screen.DataTable;
import dev.bursar.core.console.screen.Screen;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.core.console.screen.Tone;
import dev.bursar.market.api.Activity;
import dev.bursar.market.api.MarketAnalytics;
import dev.bursar.market.api.MarketPositionView;
import dev.bursar.market.api.MarketPositionView.StakeView;
import dev.bursar.market.api.MarketSettings;
import java.util.List;
import java.util.Map;

final class MarketLists {
    private static final int ROWS_AT_HOME = 5;
    private static final Map<String, String> DEEDS = Map.of(
            "market_supplied",
            "Supplied",
            "market_withdrawn",
            "Withdrew",
            "market_borrowed",
            "Borrowed",
            "market_repaid",
            "Repaid",
            "market_liquidated",
            "Debt repaid by a liquidator",
            "market_flash_borrowed",
            "Took a flash loan");

    private MarketLists() {}

    static Screen markets(Visit visit) {
        return new Screen("Markets")
                .state("Earn interest on what you supply to a market, and borrow against it.")
                .next(Action.command("Open a market", "/markets"))
                .add(new PagedList<>(
                                MarketAtHand.all(visit).with("mine", visit.parameter("mine")),
                                form -> form.input("mine").omit())
                        .card(
                                "",
                                views -> DataTable.of(views.stream()
                                                .map(view -> new MarketAtHand(visit, view))
                                                .toList())
                                        .column("Market", market -> Shown.link(market.name(), market.path()))
                                        .column(
                                                "Assets",
                                                market -> Shown.text(Words.listed(market.view().assets().stream()
                                                        .map(listing ->
                                                                listing.asset().value())
                                                        .toList())))
                                        .amount(
                                                "Supplied",
                                                market -> market.totals()
                                                        .map(totals -> market.value(totals.supplyValue()))
                                                        .orElse(Shown.NONE))
                                        .number(
                                                "Borrowed",
                                                market -> market.totals()
                                                        .map(totals -> market.value(totals.debtValue()))
                                                        .orElse(Shown.NONE))
                                        .status("Status", MarketAtHand::badge)
                                        .ifEmpty("There is no market yet. The admin opens one and lists its assets.")));
    }

    static Card mine(Visit visit) {
        return MarketAtHand.mine(visit)
                .excerpt(
                        "Your debts in markets",
                        ROWS_AT_HOME,
                        views -> DataTable.of(views.stream()
                                        .flatMap(view -> new MarketAtHand(visit, view).own().stream())
                                        .filter(health -> health.safety() != PositionHealth.Safety.NO_DEBT)
                                        .toList())
                                .column(
                                        "Market",
                                        health -> Shown.link(
                                                health.market().name(),
                                                health.market().path()))
                                .number("Supplied", health -> health.listed(StakeView::balance))
                                .amount("Owed", health -> health.listed(StakeView::debt))
                                .status("Health", PositionHealth::badge));
    }

    static Screen totals(MarketAtHand market) {
        MarketAnalytics totals = market.visit()
                .query(market.path() + "/analytics", MarketAnalytics.class)
                .one();
        return headline(market.subPage("Totals").state("All assets together, at their present prices."), market, totals)
                .figure("Transactions", Shown.count(totals.transactions()));
    }

    static Screen headline(Screen screen, MarketAtHand market, MarketAnalytics totals) {
        return market.view().assets().isEmpty()
                ? screen
                : screen.figure("Supplied in all", market.value(totals.supplyValue()))
                        .figure("Borrowed in all", market.value(totals.debtValue()))
                        .figure("People who have used it", Shown.count(totals.users()));
    }

    static Screen liquidatable(MarketAtHand market) {
        MarketSettings settings = market.view().settings();
        Screen screen = market.subPage("Positions that can be liquidated")
                .state(
                        "These have a collateral ratio below %s. Repay part of a debt, and you take collateral worth %s more."
                                .formatted(
                                        market.show().percent(settings.liquidationThresholdBps()),
                                        market.show().percent(settings.liquidationIncentiveBps())));
        if (!market.unpriced().isEmpty()) {
            screen.alert(
                    Tone.WARNING,
                    MarketAtHand.lackOfPrices(market.unpriced())
                            + " Positions that need a fresh price cannot be valued, and are left out.");
        }
        return screen.add(new PagedList<>(market.liquidatable())
                .card(
                        "",
                        items -> positions(market, items)
                                .ifEmpty(
                                        market.unpriced().isEmpty()
                                                ? "Every position has enough collateral."
                                                : "None among the positions that can be valued.")));
    }

    static DataTable<PositionHealth> positions(MarketAtHand market, List<MarketPositionView> positions) {
        return DataTable.of(positions.stream()
                        .map(position -> new PositionHealth(market, position))
                        .toList())
                .column(
                        "Borrower",
                        health -> market.show()
                                .name(health.position().party())
                                .linkedTo(
                                        market.path() + "/position",
                                        Map.of(
                                                "party",
                                                health.position().party().value())))
                .amount("Owes", health -> health.listed(StakeView::debt))
                .number("Collateral", health -> health.listed(StakeView::balance))
                .number(
                        "Collateral ratio",
                        health -> market.show()
                                .percent(health.position().ratioBps())
                                .toned(Tone.BAD))
                .actions(LiquidationForms::actionsOn);
    }

    static Lookup<Activity> activityOf(MarketAtHand market) {
        return market.visit().query(market.path() + "/activity", Activity.class);
    }

    static Screen activity(MarketAtHand market) {
        return market.subPage("Activity")
                .state("What was supplied, withdrawn, borrowed and repaid, the newest first.")
                .add(new PagedList<>(activityOf(market), form -> form.input("party", "Who"))
                        .card("", items -> activities(market, items).ifEmpty("Nothing has happened here yet.")));
    }

    static DataTable<Activity> activities(MarketAtHand market, List<Activity> items) {
        Show show = market.show();
        return DataTable.of(items)
                .column("What happened", item -> Shown.text(DEEDS.getOrDefault(item.type(), Words.of(item.type()))))
                .column(
                        "Who",
                        item -> market.visit().readsEverything()
                                        || !market.visit().is(item.party())
                                ? show.name(item.party())
                                : Shown.NONE)
                .column("When", item -> show.time(item.time()))
                .amount("Amount", item -> show.money(item.amount(), item.asset()));
    }
}
