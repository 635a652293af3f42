package dev.bursar.market.console;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Bps;
import dev.bursar.core.console.Show;
import dev.bursar.core.console.Words;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.core.console.screen.Tone;
import dev.bursar.core.present.Currency;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.market.api.MarketPositionView;
import dev.bursar.market.api.MarketPositionView.StakeView;
import dev.bursar.market.api.MarketView.ListingView;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** How safe a position is, in words. */
record PositionHealth(MarketAtHand market, MarketPositionView position) {
    /** A position is at risk if so small a fall in its collateral would have it liquidated. */
    private static final Bps THIN_CUSHION = new Bps(1_000);

    enum Safety {
        NO_DEBT(Tone.NEUTRAL),
        HEALTHY(Tone.GOOD),
        AT_RISK(Tone.WARNING),
        STALE_PRICE(Tone.WARNING),
        CAN_BE_LIQUIDATED(Tone.BAD);
        final Tone tone;

        Safety(Tone tone) {
            this.tone = tone;
        }
    }

    List<StakeView> stakes() {
        return position.assets().stream()
                .filter(stake -> stake.balance().isPositive() || stake.debt().isPositive())
                .toList();
    }

    List<StakeView> having(Function<StakeView, Amount> part) {
        return position.assets().stream()
                .filter(stake -> part.apply(stake).isPositive())
                .toList();
    }
    /** "2.000 GOLD and 50.00 USD". */
    Shown listed(Function<StakeView, Amount> part) {
        List<Shown> amounts = having(part).stream()
                .map(stake -> market.show().money(part.apply(stake), stake.asset()))
                .toList();
        return amounts.size() == 1 ? amounts.get(0) : Shown.text(amounts.isEmpty() ? "Nothing" : Words.listed(amounts));
    }

    Safety safety() {
        Bps ratio = position.ratioBps();
        if (having(StakeView::debt).isEmpty()) {
            return Safety.NO_DEBT;
        }
        if (position.collateralValue() == null || position.debtValue() == null) {
            return Safety.STALE_PRICE;
        }
        if (position.liquidatable()) {
            return Safety.CAN_BE_LIQUIDATED;
        }
        return ratio != null
                        && (ratio.value()
                                        < market.view()
                                                .settings()
                                                .minCollateralRatioBps()
                                                .value()
                                || cushion(ratio).value() < THIN_CUSHION.value())
                ? Safety.AT_RISK
                : Safety.HEALTHY;
    }

    Shown badge() {
        return Shown.badge(Words.of(safety().name()), safety().tone);
    }

    Shown ratio() {
        return safety() == Safety.STALE_PRICE
                ? market.value(null)
                : market.show()
                        .percent(position.ratioBps())
                        .withNote("Liquidated below " + market.show().percent(threshold()));
    }
    /** The value that could be borrowed before the ratio comes down to the market's least. */
    @Nullable
    BigInteger room() {
        BigInteger collateral = position.collateralValue();
        BigInteger debt = position.debtValue();
        return collateral == null || debt == null
                ? null
                : collateral
                        .multiply(BigInteger.valueOf(Bps.WHOLE))
                        .divide(BigInteger.valueOf(
                                market.view().settings().minCollateralRatioBps().value()))
                        .subtract(debt)
                        .max(BigInteger.ZERO);
    }

    String inWords() {
        boolean own = market.visit().is(position.party());
        String whose = own ? "Your" : "This";
        Show show = market.show();
        Bps ratio = position.ratioBps();
        String fall = ratio == null
                ? ""
                : " Liquidation would start if the collateral lost more than %s of its value against the debt."
                        .formatted(show.percent(cushion(ratio)));
        return switch (safety()) {
            case NO_DEBT ->
                stakes().isEmpty()
                        ? "Nothing is supplied or owed."
                        : "%s supplied %s, with interest, and %s nothing."
                                .formatted(
                                        own ? "You have" : "This party has",
                                        listed(StakeView::balance),
                                        own ? "owe" : "owes");
            case HEALTHY -> whose + " position is healthy." + fall;
            case AT_RISK -> whose + " position is at risk." + fall + (own ? " Repay some debt or supply more." : "");
            case STALE_PRICE ->
                "%s %s position cannot be valued until prices are fresh again, and may then turn out to be unsafe."
                        .formatted(
                                MarketAtHand.lackOfPrices(market.unpriced().stream()
                                        .filter(listing -> stakes().stream()
                                                .anyMatch(stake -> stake.asset().equals(listing.asset())))
                                        .toList()),
                                whose);
            case CAN_BE_LIQUIDATED ->
                "%s position can be liquidated: its collateral ratio of %s is below %s. Anyone may repay part of the debt and take collateral worth %s more.%s"
                        .formatted(
                                whose,
                                show.percent(ratio),
                                show.percent(threshold()),
                                show.percent(market.view().settings().liquidationIncentiveBps()),
                                own ? " Repay or supply more now." : "");
        };
    }
    /** What a change in one asset would make of the ratio. Empty without debt, or without a price. */
    String afterChange(AssetId asset, Amount toBalance, Amount toDebt) {
        BigDecimal collateral = BigDecimal.ZERO;
        BigDecimal debt = BigDecimal.ZERO;
        for (StakeView stake : position.assets()) {
            Amount balance = stake.asset().equals(asset) ? stake.balance().plus(toBalance) : stake.balance();
            Amount owed = stake.asset().equals(asset) ? stake.debt().plus(toDebt) : stake.debt();
            if (balance.isPositive() || owed.isPositive()) {
                ListingView listing = market.listing(stake.asset().value()).orElse(null);
                Amount price = listing == null ? null : listing.price();
                if (listing == null || price == null) {
                    return "";
                }
                Currency currency = market.visit().currency(stake.asset());
                collateral = collateral.add(currency.major(balance.value().multiply(price.value()))
                        .multiply(BigDecimal.valueOf(
                                listing.settings().collateralFactorBps().value(), 2)));
                debt = debt.add(currency.major(owed.value().multiply(price.value())));
            }
        }
        return debt.signum() <= 0
                ? ""
                : " Your collateral ratio will be %s. Below %s you can be liquidated."
                        .formatted(
                                market.show().percent(collateral.divide(debt, 2, RoundingMode.DOWN)),
                                market.show().percent(threshold()));
    }

    private Bps threshold() {
        return market.view().settings().liquidationThresholdBps();
    }

    private Bps cushion(Bps ratio) {
        return new Bps(
                ratio.value() <= threshold().value()
                        ? 0
                        : Amount.of(ratio.value() - threshold().value())
                                .fraction(Bps.WHOLE, ratio.value())
                                .value()
                                .longValueExact());
    }
}
