package dev.bursar.market.console;

import dev.bursar.core.api.Who;
import dev.bursar.core.console.MenuEntry;
import dev.bursar.core.console.ProductPages;
import dev.bursar.core.console.SitePlan;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.screen.Task;
import dev.bursar.core.present.MoneyFields;
import java.util.List;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

@Component
@Order(50)
final class MarketPages implements ProductPages {
    @Override
    public void describeMoney(MoneyFields money) {
        money.currencyField("debtAsset")
                .countedIn("seized", "collateralAsset")
                .notMoney(
                        "shares",
                        "totalShares",
                        "borrowIndex",
                        "collateralValue",
                        "debtValue",
                        "supplyValue",
                        "lastPrice")
                .notMoneyBeside("price", "feed");
    }

    @Override
    public void describe(SitePlan site) {
        site.menu(MenuEntry.Heading.PRODUCTS, "Markets", "/markets", "graph-up-arrow")
                .when(visit -> (visit.readsEverything() || visit.has(Who.ORACLE) || visit.has(Who.SAFETY))
                        ? MarketAtHand.all(visit).hasAny()
                        : MarketAtHand.mine(visit).hasAny())
                .orToStart(
                        visit -> visit.has(Who.ADMIN) || MarketAtHand.all(visit).hasAny());
        site.page("/markets", (visit, id) -> MarketLists.markets(visit))
                .page(
                        "/markets/{id}",
                        (visit, id) -> visit.parameter("asset").isEmpty()
                                ? MarketPage.of(MarketAtHand.read(visit, id))
                                : ListedAssetPage.of(MarketAtHand.read(visit, id), visit.parameter("asset")))
                .page("/markets/{id}/position", (visit, id) -> MarketPositionCard.page(MarketAtHand.read(visit, id)))
                .page(
                        "/markets/{id}/liquidatable",
                        (visit, id) -> MarketLists.liquidatable(MarketAtHand.read(visit, id)))
                .page("/markets/{id}/activity", (visit, id) -> MarketLists.activity(MarketAtHand.read(visit, id)))
                .page("/markets/{id}/analytics", (visit, id) -> MarketLists.totals(MarketAtHand.read(visit, id)))
                .extend(
                        "/",
                        (screen, visit, id) ->
                                screen.add(MarketLists.mine(visit)).aside(MarketTasks.unsearched(visit)));
        MarketWords.describe(site.words());
        MarketMoneyForms.describe(site);
        LiquidationForms.describe(site);
        MarketStaffForms.describe(site);
        MarketSettingForms.describe(site);
    }

    @Override
    public List<Task> tasks(Visit visit) {
        return MarketTasks.of(visit);
    }
}
