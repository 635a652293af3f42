package dev.bursar.market.console;

import dev.bursar.core.api.Amount;
import dev.bursar.core.console.Show;
import dev.bursar.core.console.SitePlan;
import dev.bursar.core.console.form.FormDesign;
import dev.bursar.core.console.screen.Choice;
import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.lending.api.RateCurve;
import dev.bursar.market.api.MarketCommand.BorrowFromMarket;
import dev.bursar.market.api.MarketCommand.FlashBorrow;
import dev.bursar.market.api.MarketCommand.FlashRepay;
import dev.bursar.market.api.MarketCommand.RepayToMarket;
import dev.bursar.market.api.MarketCommand.SupplyToMarket;
import dev.bursar.market.api.MarketCommand.WithdrawFromMarket;
import dev.bursar.market.api.MarketEvent.MarketBorrowed;
import dev.bursar.market.api.MarketEvent.MarketRepaid;
import dev.bursar.market.api.MarketPositionView.StakeView;
import dev.bursar.market.api.MarketView.ListingView;
import dev.bursar.position.api.PartyPosition;
import java.util.List;
import java.util.Optional;

/** Supplying, withdrawing, borrowing and repaying. */
final class MarketMoneyForms {
    private static final int POSITIONS_SEARCHED = 100;

    private MarketMoneyForms() {}

    static void describe(SitePlan site) {
        site.form(SupplyToMarket.class, "Supply", MarketMoneyForms::supply);
        site.form(WithdrawFromMarket.class, "Withdraw", MarketMoneyForms::withdraw);
        site.form(BorrowFromMarket.class, "Borrow", MarketMoneyForms::borrow);
        site.form(RepayToMarket.class, "Repay", MarketMoneyForms::repay);
        site.form(
                        FlashBorrow.class,
                        "Take a flash loan",
                        form -> form.intro(
                                "Only a program can do this, since the loan must be repaid in the same instant."))
                .unlisted();
        site.form(
                        FlashRepay.class,
                        "Repay a flash loan",
                        form -> form.intro("Only a program can do this, in the same instant as it takes the loan."))
                .unlisted();
    }

    private static void supply(FormDesign<SupplyToMarket> form) {
        Show show = form.show();
        form.intro(
                        "What you supply earns interest and counts as collateral. You can withdraw it while it is not lent out or needed for your debt.")
                .did((command, effects) -> "You supplied " + show.money(command.amount(), command.asset()) + '.');
        MarketAtHand market = withPosition(form);
        form.input("asset").choices(market.choices(listing -> true));
        form.will((command, effects) -> market.listing(command.asset().value())
                .map(listing ->
                        "You will pay %s into the market, and %s of it counts as collateral. Suppliers now earn %s a year.%s"
                                .formatted(
                                        show.money(command.amount(), command.asset()),
                                        show.percent(listing.settings().collateralFactorBps()),
                                        show.percent(listing.supplyRateBps()),
                                        ratioAfter(market, command.asset(), command.amount(), Amount.ZERO)))
                .orElse(null));
    }

    private static void withdraw(FormDesign<WithdrawFromMarket> form) {
        Show show = form.show();
        form.intro("Take back what you supplied, with its interest.")
                .did((command, effects) -> "You withdrew "
                        + show.money(effects.paidTo(form.visit().party().account()), command.asset()) + '.');
        form.input("amount").hint("Leave it empty to withdraw all of this asset.");
        MarketAtHand market = withPosition(form);
        market.own()
                .flatMap(own -> pick(form, "asset", own.having(StakeView::balance)))
                .ifPresent(stake -> freeToTake(market, stake)
                        .filter(free -> free.isPositive() && !stake.balance().isAtMost(free))
                        .ifPresent(free -> form.input("amount")
                                .value(free)
                                .hint("Up to %s now. The rest is lent out, or needed for your debt."
                                        .formatted(show.money(free, stake.asset())))));
        form.will((command, effects) -> {
            Amount paid = effects.paidTo(form.visit().party().account());
            return "You will receive " + show.money(paid, command.asset()) + '.'
                    + ratioAfter(market, command.asset(), paid.negate(), Amount.ZERO);
        });
    }

    /** Among many positions it may not be found, and then only what is lent out limits it. */
    private static Optional<Amount> freeToTake(MarketAtHand market, StakeView stake) {
        Account account = market.view().id().account();
        return market
                .visit()
                .query(market.visit().party().source() + "/positions", PartyPosition.class)
                .first(POSITIONS_SEARCHED)
                .stream()
                .filter(position -> position.kind().equals(account.kind())
                        && position.id().equals(account.ownerId())
                        && position.asset().equals(stake.asset())
                        && position.amount().isPositive())
                .map(PartyPosition::available)
                .findFirst()
                .or(() -> market.listing(stake.asset().value()).map(ListingView::liquidity));
    }

    private static void borrow(FormDesign<BorrowFromMarket> form) {
        Show show = form.show();
        form.intro(
                        "Borrow against what you have supplied, and repay when you like. The rate changes with how much is lent out.")
                .did((command, effects) -> effects.first(MarketBorrowed.class)
                        .map(loan -> "You borrowed %s, and now owe %s."
                                .formatted(
                                        show.money(command.amount(), command.asset()),
                                        show.money(loan.change().debt(), command.asset())))
                        .orElse(null));
        MarketAtHand market = withPosition(form);
        form.input("asset").choices(market.choices(listing -> listing.settings().borrowable()));
        form.will((command, effects) -> market.listing(command.asset().value())
                .map(listing -> "You will receive %s, at a rate that starts at %s a year.%s"
                        .formatted(
                                show.money(command.amount(), command.asset()),
                                show.percent(ListedAssetPage.curveOf(listing)
                                        .at(RateCurve.utilization(
                                                listing.totalDebt().plus(command.amount()), listing.totalSupplied()))),
                                ratioAfter(market, command.asset(), Amount.ZERO, command.amount())))
                .orElse(null));
    }

    private static void repay(FormDesign<RepayToMarket> form) {
        Show show = form.show();
        form.intro("Repay any part of your debt, with no fee.")
                .did((command, effects) -> effects.first(MarketRepaid.class)
                        .map(MarketRepaid::change)
                        .map(paid -> "You repaid %s, and %s."
                                .formatted(
                                        show.money(paid.amount(), paid.asset()),
                                        paid.debt().isZero()
                                                ? "owe no more " + paid.asset().value()
                                                : "still owe " + show.money(paid.debt(), paid.asset())))
                        .orElse(null));
        form.input("amount")
                .hint(
                        "Interest runs by the second. To be sure to clear the debt, type a little more: only what you owe is taken.");
        MarketAtHand market = withPosition(form);
        market.own()
                .flatMap(own -> pick(form, "asset", own.having(StakeView::debt)))
                .ifPresent(stake -> form.input("amount").value(stake.debt()));
        form.will((command, effects) -> effects.first(MarketRepaid.class)
                .map(MarketRepaid::change)
                .map(paid -> "You will pay %s, %s.%s"
                        .formatted(
                                show.money(paid.amount(), paid.asset()),
                                paid.debt().isZero()
                                        ? "which clears this debt"
                                        : "and still owe " + show.money(paid.debt(), paid.asset()),
                                ratioAfter(
                                        market,
                                        paid.asset(),
                                        Amount.ZERO,
                                        paid.amount().negate())))
                .orElse(null));
    }
    /** Offers the assets of these stakes, and opens with the one that the link names, or else the first. */
    static Optional<StakeView> pick(FormDesign<?> form, String input, List<StakeView> stakes) {
        Optional<StakeView> chosen = stakes.stream()
                .filter(stake -> stake.asset().value().equals(form.visit().parameter(input)))
                .findFirst()
                .or(() -> stakes.stream().findFirst());
        chosen.ifPresent(first -> form.input(input)
                .value(first.asset())
                .choices(stakes.stream()
                        .map(stake -> Choice.of(stake.asset(), stake.asset().value()))
                        .toList()));
        return chosen;
    }

    private static MarketAtHand withPosition(FormDesign<?> form) {
        MarketAtHand market = MarketAtHand.of(form);
        market.own()
                .filter(own -> !own.stakes().isEmpty())
                .ifPresent(own -> form.aside(MarketPositionCard.summary(own, "Your position")));
        return market;
    }

    private static String ratioAfter(MarketAtHand market, AssetId asset, Amount toBalance, Amount toDebt) {
        return market.own()
                .map(own -> own.afterChange(asset, toBalance, toDebt))
                .orElse("");
    }
}
