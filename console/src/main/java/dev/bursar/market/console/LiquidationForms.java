package dev.bursar.market.console;

import dev.bursar.core.api.Id;
import dev.bursar.core.console.Show;
import dev.bursar.core.console.SitePlan;
import dev.bursar.core.console.form.Effects;
import dev.bursar.core.console.form.FormDesign;
import dev.bursar.core.console.form.Picker;
import dev.bursar.core.console.screen.Action;
import dev.bursar.core.console.screen.Choice;
import dev.bursar.lending.api.Exact;
import dev.bursar.market.api.MarketCommand.Liquidate;
import dev.bursar.market.api.MarketCommand.WriteOffDebt;
import dev.bursar.market.api.MarketEvent.MarketDebtWrittenOff;
import dev.bursar.market.api.MarketEvent.MarketLiquidated;
import dev.bursar.market.api.MarketOperation;
import dev.bursar.market.api.MarketPositionView.StakeView;
import dev.bursar.market.api.MarketSettings;
import dev.bursar.party.api.PartyId;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** What anyone may do about another's unsafe position. Both are offered only beside such a position. */
final class LiquidationForms {
    private LiquidationForms() {}

    static void describe(SitePlan site) {
        site.form(Liquidate.class, "Liquidate", LiquidationForms::liquidate).unlisted();
        site.form(WriteOffDebt.class, "Write off the debt", LiquidationForms::writeOff)
                .unlisted();
    }

    static List<Action> actionsOn(PositionHealth health) {
        MarketAtHand market = health.market();
        PartyId borrower = health.position().party();
        if (!health.position().liquidatable() || market.visit().is(borrower)) {
            return List.of();
        }
        return List.of(
                health.having(StakeView::balance).isEmpty()
                        ? market.command("Write off the debt", "write-off").with("borrower", borrower)
                        : market.command("Liquidate", "liquidate")
                                .with("borrower", borrower)
                                .closedIf(
                                        !market.allows(MarketOperation.Liquidate)
                                                || !market.allows(MarketOperation.Repay),
                                        "Liquidations are paused."));
    }

    private static void liquidate(FormDesign<Liquidate> form) {
        Show show = form.show();
        form.intro("You repay part of someone's debt, and take their collateral at a discount.")
                .order("borrower", "debtAsset", "amount", "collateralAsset")
                .did((command, effects) -> effects.first(MarketLiquidated.class)
                        .map(MarketLiquidated::liquidation)
                        .map(deal -> "You repaid %s and seized %s, which is now in your position here.%s"
                                .formatted(
                                        show.money(deal.repaid(), deal.debtAsset()),
                                        show.money(deal.seized(), deal.collateralAsset()),
                                        losses(show, effects, false)))
                        .orElse(null))
                .warn(
                        (command, effects) ->
                                effects.first(MarketDebtWrittenOff.class).isEmpty()
                                        ? null
                                        : "This takes the last of the collateral, so the rest of the debt is written off for good. Everyone who has supplied that asset shares the loss.")
                .fellShortIf((command, effects) -> effects.first(MarketLiquidated.class)
                        .filter(done -> !done.liquidation().repaid().equals(command.amount()))
                        .isPresent())
                .then((command, effects) -> command.id().source());
        form.input("debtAsset", "Debt to repay");
        form.input("collateralAsset", "Collateral to seize");
        MarketAtHand market = MarketAtHand.of(form);
        MarketSettings settings = market.view().settings();
        form.input("amount")
                .hint("One liquidation repays at most " + show.percent(settings.closeFactorBps()) + " of the debt.");
        form.input("debtAsset").choices(market.choices(listing -> true));
        form.input("collateralAsset").choices(market.choices(listing -> true));
        borrower(form, market).ifPresent(health -> {
            MarketMoneyForms.pick(form, "debtAsset", health.having(StakeView::debt))
                    .ifPresent(
                            stake -> form.input("amount").value(Exact.rateUp(stake.debt(), settings.closeFactorBps())));
            MarketMoneyForms.pick(form, "collateralAsset", health.having(StakeView::balance));
        });
        form.will((command, effects) -> effects.first(MarketLiquidated.class)
                .map(MarketLiquidated::liquidation)
                .map(deal ->
                        "You will repay %s of the debt of %s%s, and seize %s of their collateral, which includes a bonus of %s. It stays in the market until you withdraw it.%s"
                                .formatted(
                                        show.money(deal.repaid(), deal.debtAsset()),
                                        show.name(deal.borrower()),
                                        deal.repaid().equals(command.amount()) ? "" : ", the most that you can",
                                        show.money(deal.seized(), deal.collateralAsset()),
                                        show.percent(settings.liquidationIncentiveBps()),
                                        losses(show, effects, true)))
                .orElse(null));
    }

    private static void writeOff(FormDesign<WriteOffDebt> form) {
        Show show = form.show();
        form.intro(
                        "Debt with no collateral left is written off, against the market's reserves first and then its suppliers.")
                .warn("The debt is gone for good, and so is what reserves and suppliers lose.")
                .will((command, effects) -> losses(show, effects, true).strip())
                .did((command, effects) -> losses(show, effects, false).strip())
                .then((command, effects) -> command.id().source());
        borrower(form, MarketAtHand.of(form));
    }
    /** The position that the link names, which the form shows. Without one, it offers those that can be liquidated. */
    private static Optional<PositionHealth> borrower(FormDesign<?> form, MarketAtHand market) {
        String named = form.visit().parameter("borrower");
        Optional<PositionHealth> health = Id.isWellFormed(named)
                ? market.position()
                        .with("party", named)
                        .ifReadable()
                        .map(position -> new PositionHealth(market, position))
                : Optional.empty();
        if (health.isPresent()) {
            form.aside(MarketPositionCard.summary(
                            health.get(),
                            "Position of "
                                    + form.show().name(health.get().position().party())))
                    .input("borrower")
                    .hidden();
        } else {
            form.input("borrower")
                    .choices(market.liquidatable().first(Picker.MOST).stream()
                            .map(position ->
                                    Choice.of(position.party(), form.show().name(position.party())))
                            .toList());
        }
        return health;
    }

    private static String losses(Show show, Effects effects, boolean ahead) {
        return effects.all(MarketDebtWrittenOff.class).stream()
                .map(loss -> " Debt of %s %s written off, at a cost of %s to the reserves and %s to the suppliers."
                        .formatted(
                                show.money(loss.amount(), loss.asset()),
                                ahead ? "will be" : "was",
                                show.money(loss.reserveLoss(), loss.asset()),
                                show.money(loss.supplierLoss(), loss.asset())))
                .collect(Collectors.joining());
    }
}
