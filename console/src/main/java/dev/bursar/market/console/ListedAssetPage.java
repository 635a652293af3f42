package dev.bursar.market.console;

import dev.bursar.core.api.Bps;
import dev.bursar.core.api.CommonError;
import dev.bursar.core.api.Refusal;
import dev.bursar.core.console.Show;
import dev.bursar.core.console.Words;
import dev.bursar.core.console.screen.Card;
import dev.bursar.core.console.screen.Chart;
import dev.bursar.core.console.screen.Facts;
import dev.bursar.core.console.screen.Screen;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.core.console.screen.Tone;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.lending.api.RateCurve;
import dev.bursar.market.api.ListingSettings;
import dev.bursar.market.api.MarketView.ListingView;
import java.util.List;
import java.util.stream.LongStream;

/** One asset of a market: its price, its rates and its settings. */
final class ListedAssetPage {
    private static final int STEP_BPS = 1_000;

    private ListedAssetPage() {}

    static Screen of(MarketAtHand market, String id) {
        ListingView listing = market.listing(id)
                .orElseThrow(() -> new Refusal(CommonError.NotFound, "This market does not list that asset."));
        Show show = market.show();
        AssetId asset = listing.asset();
        ListingSettings settings = listing.settings();
        Screen screen = market.subPage(asset.value() + " in " + Words.lowered(market.name()))
                .state("%s of what you supply counts as collateral. %s"
                        .formatted(
                                show.percent(settings.collateralFactorBps()),
                                settings.borrowable()
                                        ? show.percent(listing.utilizationBps()) + " of the supply is lent out."
                                        : "It is not lent out."))
                .figure("Price", market.price(listing))
                .figure("Suppliers earn", show.percent(listing.supplyRateBps()).withNote("a year"))
                .figure(
                        "Borrowers pay",
                        settings.borrowable()
                                ? show.percent(listing.borrowRateBps()).withNote("a year")
                                : Shown.label("Not lent"))
                .figure("Not lent out", show.money(listing.liquidity(), asset))
                .next(market.command("Post a price", "post-price").with("asset", asset))
                .next(market.command("Supply", "supply").with("asset", asset))
                .offer(market.command("Borrow", "borrow")
                        .with("asset", asset)
                        .closedIf(!settings.borrowable(), "It counts as collateral, but is not lent."))
                .more(market.command("Change settings", "configure").with("asset", asset))
                .more(market.command("Collect reserves", "collect-reserves")
                        .with("asset", asset)
                        .closedIf(listing.reserves().isZero(), "There are no reserves yet."));
        if (listing.price() == null) {
            screen.alert(Tone.WARNING, MarketAtHand.lackOfPrices(List.of(listing)));
        }
        if (settings.borrowable()) {
            screen.add(new Card("Interest rate", rates(show, listing))
                    .about("What borrowers pay a year, by how much of the supply is lent out."));
        }
        return screen.add(new Card("Settings", MarketSetting.facts(market, listing)).folded())
                .aside(new Card(
                        "In the market",
                        new Facts()
                                .add("Supplied", show.money(listing.totalSupplied(), asset))
                                .add("Borrowed", show.money(listing.totalDebt(), asset))
                                .add("Reserves", show.money(listing.reserves(), asset))
                                .add("Price posted", show.time(listing.pricedAt()))));
    }

    static RateCurve curveOf(ListingView listing) {
        ListingSettings settings = listing.settings();
        return new RateCurve(
                settings.baseRateBps(),
                settings.slope1Bps(),
                settings.slope2Bps(),
                settings.optimalUtilizationBps(),
                settings.minRateBps(),
                settings.maxRateBps());
    }

    private static Chart rates(Show show, ListingView listing) {
        ListingSettings settings = listing.settings();
        RateCurve curve = curveOf(listing);
        Chart chart = Chart.overPercent("Lent out", "Borrowers pay")
                .flag(listing.utilizationBps().value() / 100.0, "Now");
        LongStream.concat(
                        LongStream.iterate(0, used -> used <= Bps.WHOLE, used -> used + STEP_BPS),
                        LongStream.of(
                                settings.optimalUtilizationBps().value(),
                                listing.utilizationBps().value()))
                .distinct()
                .sorted()
                .mapToObj(Bps::new)
                .forEach(used ->
                        chart.add(used.value() / 100.0, show.percent(used).text(), show.percent(curve.at(used))));
        return chart;
    }
}
