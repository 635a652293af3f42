package dev.bursar.market.console;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Patch;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.Words;
import dev.bursar.core.console.screen.Facts;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.market.api.MarketView.ListingView;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A setting of a market or of one of its assets, in a person's words. */
record MarketSetting(String name, String label, String hint, boolean rare) {
    static final List<MarketSetting> OF_MARKET = List.of(
            new MarketSetting(
                    "minCollateralRatioBps",
                    "Least collateral ratio",
                    "A loan or a withdrawal must leave this much collateral against the debt.",
                    false),
            new MarketSetting(
                    "liquidationThresholdBps",
                    "Liquidation starts below",
                    "From 100% up to the least collateral ratio.",
                    false),
            new MarketSetting(
                    "liquidationIncentiveBps",
                    "Liquidator's bonus",
                    "The collateral taken on top of the debt repaid.",
                    false),
            new MarketSetting("closeFactorBps", "Most repaid in one liquidation", "As a part of the debt.", false),
            new MarketSetting(
                    "maxPriceAgeSeconds",
                    "A price stays fresh for",
                    "After that, nobody can borrow or be liquidated on it.",
                    false),
            new MarketSetting("maxDeviationBps", "Most a price may move in a minute", "", true),
            new MarketSetting(
                    "flashFeeBps",
                    "Flash loan fee",
                    "Programs take flash loans, and repay them in the same instant.",
                    true));
    static final List<MarketSetting> OF_ASSET = List.of(
            new MarketSetting(
                    "collateralFactorBps",
                    "Counts as collateral",
                    "The part of a supplied balance that can be borrowed against.",
                    false),
            new MarketSetting("borrowable", "Can be borrowed", "", false),
            new MarketSetting("supplyCap", "Supply cap", "Leave it empty for none.", false),
            new MarketSetting("borrowCap", "Borrowing cap", "Leave it empty for none.", false),
            new MarketSetting("reserveFactorBps", "Interest kept as reserves", "Suppliers earn the rest.", false),
            new MarketSetting("baseRateBps", "Base rate", "The yearly rate when nothing is lent out.", true),
            new MarketSetting(
                    "optimalUtilizationBps", "Target share lent out", "Beyond it the rate rises steeply.", true),
            new MarketSetting("slope1Bps", "Rise in the rate up to the target", "", true),
            new MarketSetting("slope2Bps", "Further rise when all is lent out", "", true),
            new MarketSetting("minRateBps", "Lowest rate", "", true),
            new MarketSetting("maxRateBps", "Highest rate", "", true),
            new MarketSetting("flashMin", "Smallest flash loan", "Leave it empty for no limit.", true),
            new MarketSetting("flashMax", "Largest flash loan", "Leave it empty for no limit.", true));
    /** The asset's settings or, with none, the market's own. */
    static Facts facts(MarketAtHand market, @Nullable ListingView listing) {
        AssetId asset = listing == null ? null : listing.asset();
        Patch values = listing == null ? Patch.from(market.view().settings()) : Patch.from(listing.settings());
        Facts facts = new Facts();
        (listing == null ? OF_MARKET : OF_ASSET)
                .forEach(setting -> facts.add(
                        setting.label(),
                        setting.in(values, market.visit(), asset),
                        market.command("Change", "configure").with("asset", asset)));
        return facts;
    }
    /** "supply cap: none; base rate: 2%". */
    static String inWords(Patch values, Visit visit, @Nullable AssetId asset) {
        return Stream.concat(OF_MARKET.stream(), OF_ASSET.stream())
                .filter(setting -> values.values().containsKey(setting.name()))
                .map(setting -> Words.lowered(setting.label()) + ": "
                        + Words.lowered(setting.in(values, visit, asset).text()))
                .collect(Collectors.joining("; "));
    }

    String input() {
        return "settings." + name;
    }

    private Shown in(Patch values, Visit visit, @Nullable AssetId asset) {
        Object value = values.values().get(name);
        return Amount.ZERO.equals(value)
                ? Shown.label("None")
                : visit.show()
                        .any(
                                name,
                                value,
                                Optional.ofNullable(asset)
                                        .flatMap(known -> visit.queries().currencyAt(known.source())));
    }
}
