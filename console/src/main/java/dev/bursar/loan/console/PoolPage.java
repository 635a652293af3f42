package dev.bursar.loan.console;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Bps;
import dev.bursar.core.console.Show;
import dev.bursar.core.console.Timeline;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.Words;
import dev.bursar.core.console.screen.Action;
import dev.bursar.core.console.screen.Card;
import dev.bursar.core.console.screen.Chart;
import dev.bursar.core.console.screen.DataTable;
import dev.bursar.core.console.screen.Facts;
import dev.bursar.core.console.screen.Screen;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.core.console.screen.Tone;
import dev.bursar.lending.api.RateCurve;
import dev.bursar.loan.api.LoanId;
import dev.bursar.loan.api.LoanStatus;
import dev.bursar.loan.api.LoanView;
import dev.bursar.loan.api.PoolPositionView;
import dev.bursar.loan.api.PoolView;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;

/** One pool, for its lenders, its borrowers and the admin. */
record PoolPage(Visit visit, PoolView pool) {
    private static final int ROWS = 6;
    private static final int CURVE_STEP_BPS = 500;

    static PoolPage at(Visit visit, String id) {
        return new PoolPage(visit, Pools.at(visit, id));
    }

    Screen screen() {
        Show show = visit.show();
        String path = pool.id().source();
        Optional<PoolPositionView> mine = Pools.position(visit, pool.id()).ifReadable();
        Action deposit = Action.command("Deposit", path + "/deposit");
        Action borrow = Action.command("Ask for a loan", "/loans").with("pool", pool.id());
        boolean lends = mine.filter(part -> part.value().isPositive()).isPresent();
        boolean depositFirst = lends || pool.cash().isZero();
        Screen screen = new Screen(Pools.name(pool.id()).text())
                .below("Loan pools", "/pools")
                .status(Pools.badge(pool))
                .state(
                        pool.totalAssets().isZero()
                                ? "This pool lends %s, and waits for its first deposit."
                                        .formatted(pool.asset().value())
                                : "This pool has lent %s of its money. Its rate rises as it lends more."
                                        .formatted(show.percent(pool.utilizationBps())))
                .figure("In the pool", money(pool.totalAssets()))
                .figure("Lent", money(pool.borrowed()))
                .figure("Free to lend", money(pool.cash()))
                .figure("Rate now", show.percent(pool.rateBps()).withNote("before a borrower's discount"))
                .next(depositFirst ? deposit : borrow)
                .offer(depositFirst ? borrow : deposit)
                .offer(Action.command("Withdraw", path + "/withdraw")
                        .onlyIf(lends)
                        .closedIf(
                                mine.filter(part -> part.available().isZero()).isPresent(),
                                "All that you have here is staked on loans.")
                        .closedIf(pool.cash().isZero(), "All of the pool's money is lent now."))
                .more(Action.command("Collect reserves", path + "/collect-reserves")
                        .closedIf(pool.reserves().isZero(), "The pool has no reserves."))
                .more(Action.link("Look up a lender", path + "/position").onlyIf(visit.readsEverything()))
                .more(Timeline.statementOf(pool.id().account(), visit));
        if (!pool.defaultableLoans().isEmpty()) {
            screen.alert(
                    Tone.BAD,
                    "%s past the grace period. Nobody can deposit or withdraw until each is repaid or declared in default."
                            .formatted(Words.count(pool.defaultableLoans().size(), "loan is", "loans are")));
        }
        mine.filter(part -> part.deposited().signum() > 0)
                .ifPresent(part -> screen.add(PoolStake.card("Your part", visit, pool, part)));
        screen.add(defaultable())
                .add(loans("Seeking vouches", LoanStatus.Pending))
                .add(loans("Running loans", LoanStatus.Active))
                .add(curve())
                .add(new Timeline(visit).of(pool.id()))
                .aside(new LoanOffer(visit, pool).card("Borrowing here"))
                .aside(new Card(
                                "Lending here",
                                new Facts()
                                        .add(
                                                "Deposit locked for",
                                                show.duration(pool.settings().lockSeconds()))
                                        .add(
                                                "Lenders' part of interest",
                                                show.percent(new Bps(Bps.WHOLE
                                                        - pool.settings()
                                                                .reserveFactorBps()
                                                                .value())))
                                        .add(
                                                "Stars needed to vouch",
                                                Shown.count(pool.settings().minStarsToVouch()))
                                        .add("Reserves", money(pool.reserves())))
                        .about("A default costs its vouchers first, then the reserves, then all lenders."));
        PoolSetting.cards(visit, pool).forEach(screen::aside);
        return screen;
    }

    private Card defaultable() {
        List<LoanView> loans = pool.defaultableLoans().stream()
                .limit(ROWS)
                .flatMap(id -> visit.query(id.source(), LoanView.class).ifReadable().stream())
                .toList();
        // Anyone may declare a default, even of a loan that they cannot read.
        List<LoanId> unread = pool.defaultableLoans().stream()
                .limit(ROWS)
                .filter(id -> loans.stream().noneMatch(loan -> loan.id().equals(id)))
                .toList();
        return new Card(
                        "Past the grace period",
                        Loans.table(visit, loans),
                        DataTable.of(unread)
                                .column("Loan", visit.show()::name)
                                .actions(id ->
                                        List.of(Action.command("Declare a default", id.source() + "/check-default"))))
                .footer(Action.link("See all late loans", "/loans")
                        .with("pool", pool.id())
                        .with("overdue", true)
                        .onlyIf(pool.defaultableLoans().size() > ROWS));
    }

    private Card loans(String heading, LoanStatus status) {
        return Loans.all(visit)
                .with("pool", pool.id())
                .with("status", status)
                .newestFirst()
                .excerpt(heading, ROWS, loans -> Loans.table(visit, loans));
    }

    private Card curve() {
        RateCurve curve = pool.settings().curve();
        Chart chart = Chart.overPercent("Part lent", "Rate");
        LongStream.concat(
                        LongStream.iterate(0, used -> used <= Bps.WHOLE, used -> used + CURVE_STEP_BPS),
                        LongStream.of(curve.optimalUtilizationBps().value()))
                .distinct()
                .sorted()
                .mapToObj(Bps::new)
                .forEach(used -> chart.add(
                        used.value() / 100.0,
                        visit.show().percent(used).text(),
                        visit.show().percent(curve.at(used))));
        return new Card(
                        "The rate, by how much is lent",
                        chart.flag(pool.utilizationBps().value() / 100.0, "Now"))
                .about("A loan keeps the rate that it was asked for at.");
    }

    private Shown money(Amount amount) {
        return visit.show().money(amount, pool.asset());
    }
}
