package dev.bursar.market.console;

import dev.bursar.core.api.Bps;
import dev.bursar.core.console.Show;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.screen.Card;
import dev.bursar.core.console.screen.DataTable;
import dev.bursar.core.console.screen.Facts;
import dev.bursar.core.console.screen.Meter;
import dev.bursar.core.console.screen.Screen;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.market.api.MarketOperation;
import dev.bursar.market.api.MarketPositionView;
import dev.bursar.market.api.MarketPositionView.StakeView;
import dev.bursar.party.api.PartyId;
import java.math.BigInteger;
import java.util.List;

/** What one party has supplied to a market and owes it. */
final class MarketPositionCard {
    private MarketPositionCard() {}

    static Screen page(MarketAtHand market) {
        Visit visit = market.visit();
        PositionHealth health = new PositionHealth(
                market,
                market.position().with("party", visit.parameter("party")).one());
        PartyId party = health.position().party();
        Screen screen = market.subPage(
                        visit.is(party)
                                ? "Your position"
                                : "Position of " + market.show().name(party))
                .status(health.badge())
                .state(health.inWords());
        LiquidationForms.actionsOn(health).forEach(action -> screen.next(action));
        return headline(screen, health).add(of(health, ""));
    }

    static Screen headline(Screen screen, PositionHealth health) {
        MarketAtHand market = health.market();
        MarketPositionView position = health.position();
        boolean owes = health.safety() != PositionHealth.Safety.NO_DEBT;
        if (position.collateralValue() == null || position.debtValue() == null) {
            screen.figure("Supplied", health.listed(StakeView::balance)).figure("Owed", health.listed(StakeView::debt));
            return owes
                    ? screen.figure("Collateral ratio", health.ratio())
                    : screen.figure("Room to borrow", market.value(null));
        }
        if (!owes && health.stakes().size() == 1) {
            screen.figure("Supplied, with interest", health.listed(StakeView::balance));
        }
        screen.figure("Counts as collateral", market.value(position.collateralValue()));
        if (owes) {
            screen.figure("Debt", market.value(position.debtValue())).figure("Collateral ratio", health.ratio());
        }
        return screen.figure("Room to borrow", market.value(health.room()));
    }

    static Card of(PositionHealth health, String heading) {
        MarketAtHand market = health.market();
        Show show = market.show();
        boolean own = market.visit().is(health.position().party());
        Card card = new Card(heading);
        BigInteger collateral = health.position().collateralValue();
        BigInteger debt = health.position().debtValue();
        if (collateral != null && debt != null && debt.signum() > 0) {
            BigInteger limit = collateral
                    .multiply(BigInteger.valueOf(Bps.WHOLE))
                    .divide(BigInteger.valueOf(
                            market.view().settings().liquidationThresholdBps().value()));
            card.add(Meter.of(
                    "Debt",
                    debt,
                    limit,
                    "%s of the %s at which liquidation starts".formatted(market.value(debt), market.value(limit)),
                    health.safety().tone));
        }
        return card.add(DataTable.of(health.stakes())
                .column("Asset", stake -> market.assetLink(stake.asset()))
                .number(
                        "Supplied",
                        stake -> stake.balance().isZero() ? Shown.NONE : show.money(stake.balance(), stake.asset()))
                .number("Owed", stake -> stake.debt().isZero() ? Shown.NONE : show.money(stake.debt(), stake.asset()))
                .actions(stake -> List.of(
                        market.command("Repay", "repay")
                                .with("asset", stake.asset())
                                .onlyIf(own && stake.debt().isPositive() && market.allows(MarketOperation.Repay)),
                        market.command("Withdraw", "withdraw")
                                .with("asset", stake.asset())
                                .onlyIf(own
                                        && stake.balance().isPositive()
                                        && market.allows(MarketOperation.Withdraw)))));
    }
    /** For the side of a form. */
    static Card summary(PositionHealth health, String heading) {
        return new Card(
                heading,
                new Facts()
                        .add("Supplied", health.listed(StakeView::balance))
                        .add("Owed", health.listed(StakeView::debt))
                        .add(
                                "Collateral ratio",
                                health.safety() == PositionHealth.Safety.NO_DEBT ? Shown.NONE : health.ratio())
                        .add(
                                "Room to borrow",
                                health.market().visit().is(health.position().party())
                                        ? health.market().value(health.room())
                                        : Shown.NONE));
    }
}
