package dev.bursar.market.console;

import dev.bursar.core.api.Who;
import dev.bursar.core.console.Show;
import dev.bursar.core.console.Timeline;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.Words;
import dev.bursar.core.console.screen.Action;
import dev.bursar.core.console.screen.Card;
import dev.bursar.core.console.screen.DataTable;
import dev.bursar.core.console.screen.Screen;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.core.console.screen.Tone;
import dev.bursar.market.api.MarketView;
import java.util.Optional;

final class MarketPage {
    private static final int ROWS = 5;

    private MarketPage() {}

    static Screen of(MarketAtHand market) {
        Visit visit = market.visit();
        MarketView view = market.view();
        Screen screen = new Screen(market.name()).below("Markets", "/markets").status(market.badge());
        Optional<PositionHealth> own =
                market.own().filter(health -> !health.stakes().isEmpty());
        if (own.isPresent()) {
            leadWith(own.get(), screen);
        } else {
            screen.state(
                    view.assets().isEmpty()
                            ? "This market lists no assets yet."
                            : "Supply an asset to earn interest on it, and borrow against what you have supplied.");
            market.totals().ifPresent(totals -> MarketLists.headline(screen, market, totals));
        }
        if (!market.unpriced().isEmpty()
                && own.filter(health -> health.safety() == PositionHealth.Safety.STALE_PRICE)
                        .isEmpty()) {
            screen.alert(
                    Tone.WARNING,
                    MarketAtHand.lackOfPrices(market.unpriced())
                            + " A position that needs a fresh price cannot be valued, borrow or be liquidated until one is posted.");
        }
        if (!view.paused().isEmpty()) {
            screen.alert(
                    Tone.WARNING,
                    "Paused for now: "
                            + Words.listed(
                                    view.paused().stream().map(MarketWords::of).toList()) + '.');
        }
        offerActions(screen, market, own);
        screen.add(assets(market));
        if (market.isQuickToSearch()) {
            screen.add(market.liquidatable()
                    .excerpt(
                            "Positions that can be liquidated",
                            ROWS,
                            positions -> MarketLists.positions(market, positions)));
        }
        screen.more(market.liquidatable().link("Positions that can be liquidated"))
                .more(Action.link("Totals", market.path() + "/analytics"))
                .more(Timeline.statementOf(view.id().account(), visit))
                .add(MarketLists.activityOf(market)
                        .excerpt(
                                visit.readsEverything() ? "Activity" : "Your activity",
                                ROWS,
                                items -> MarketLists.activities(market, items)));
        if (visit.readsEverything()) {
            screen.add(new Timeline(visit).of(view.id()).folded());
        }
        return screen.add(new Card("Settings", MarketSetting.facts(market, null))
                .about("Each asset has settings of its own, on its page.")
                .folded());
    }

    private static void leadWith(PositionHealth health, Screen screen) {
        switch (health.safety()) {
            case NO_DEBT, HEALTHY -> screen.state(health.inWords());
            case AT_RISK, STALE_PRICE, CAN_BE_LIQUIDATED -> screen.alert(health.safety().tone, health.inWords());
        }
        MarketPositionCard.headline(screen, health).add(MarketPositionCard.of(health, "Your position"));
    }

    private static void offerActions(Screen screen, MarketAtHand market, Optional<PositionHealth> own) {
        boolean listsAssets = !market.view().assets().isEmpty();
        boolean owes = own.filter(health -> health.safety() != PositionHealth.Safety.NO_DEBT)
                .isPresent();
        Action list = market.command("List an asset", "list-asset");
        Action price = market.command("Post a price", "post-price").onlyIf(listsAssets);
        if (listsAssets) {
            screen.more(list);
        } else {
            screen.next(list);
        }
        if (market.unpriced().isEmpty()
                && (market.visit().has(Who.ADMIN) || !market.visit().has(Who.ORACLE))) {
            screen.more(price);
        } else {
            screen.next(price);
        }
        screen.next(market.command("Repay", "repay").onlyIf(owes))
                .next(market.command("Supply", "supply").onlyIf(listsAssets))
                .offer(market.command("Borrow", "borrow")
                        .onlyIf(listsAssets)
                        .closedIf(own.isEmpty(), "Supply something to borrow against first.")
                        .closedIf(
                                own.filter(health -> health.room() == null).isPresent(),
                                "Borrowing needs fresh prices."))
                .more(market.command("Withdraw", "withdraw").onlyIf(own.isPresent()))
                .more(market.command("Pause or resume", "set-paused"))
                .more(market.command("Change settings", "configure"))
                .more(market.command("Collect reserves", "collect-reserves").onlyIf(listsAssets));
    }

    private static Card assets(MarketAtHand market) {
        Show show = market.show();
        return new Card(
                        "Assets",
                        DataTable.of(market.view().assets())
                                .column("Asset", listing -> market.assetLink(listing.asset()))
                                .amount("Price", market::price)
                                .number("Suppliers earn", listing -> show.percent(listing.supplyRateBps()))
                                .number(
                                        "Borrowers pay",
                                        listing -> listing.settings().borrowable()
                                                ? show.percent(listing.borrowRateBps())
                                                : Shown.label("Not lent"))
                                .number("Supplied", listing -> show.money(listing.totalSupplied(), listing.asset()))
                                .number("Not lent out", listing -> show.money(listing.liquidity(), listing.asset())))
                .about("Rates are yearly, and rise as more of an asset is lent out.");
    }
}
