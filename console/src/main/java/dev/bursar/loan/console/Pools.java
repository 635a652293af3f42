package dev.bursar.loan.console;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Who;
import dev.bursar.core.console.Lookup;
import dev.bursar.core.console.PagedList;
import dev.bursar.core.console.Show;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.screen.Action;
import dev.bursar.core.console.screen.Card;
import dev.bursar.core.console.screen.DataTable;
import dev.bursar.core.console.screen.Screen;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.core.console.screen.Tone;
import dev.bursar.loan.api.PoolId;
import dev.bursar.loan.api.PoolPositionView;
import dev.bursar.loan.api.PoolView;
import dev.bursar.party.api.PartyId;
import java.util.Map;
import java.util.function.Function;

/** Lists of pools, and what all pages need to know of one. */
final class Pools {
    static final int MOST = 50;
    private static final int ROWS_ELSEWHERE = 5;

    private Pools() {}

    static Lookup<PoolView> all(Visit visit) {
        return visit.query("/pools", PoolView.class);
    }

    static boolean exist(Visit visit) {
        return all(visit).hasAny();
    }

    static Lookup<PoolView> lentToBy(Visit visit, PartyId lender) {
        return all(visit).with("lender", lender);
    }

    static PoolView at(Visit visit, String id) {
        return visit.query("/pools/" + id, PoolView.class).one();
    }

    static Lookup<PoolPositionView> position(Visit visit, PoolId pool) {
        return visit.query(pool.source() + "/position", PoolPositionView.class);
    }

    static Shown money(Visit visit, PoolId pool, Amount amount) {
        return visit.show()
                .money(amount, visit.queries().currencyAt(pool.source()).orElseThrow(pool::notFound));
    }

    static Shown name(PoolId pool) {
        return Shown.link("Pool " + Show.shortId(pool), pool.source());
    }

    static Screen listPage(Visit visit) {
        Show show = visit.show();
        return new Screen("Loan pools")
                .state(
                        "Lenders put money into a pool and share its interest. The pool lends to borrowers whom they vouch for.")
                .next(Action.command("Open a pool", "/pools"))
                .offer(Action.link("See the loans", "/loans").onlyIf(exist(visit)))
                .add(new PagedList<>(all(visit).newestFirst(), form -> {
                            form.order("asset");
                            if (!visit.readsEverything()
                                    && visit.parameter("lender").isEmpty()) {
                                form.input("lender").omit();
                            }
                        })
                        .card(
                                "",
                                pools -> DataTable.of(pools)
                                        .column("Pool", pool -> name(pool.id()))
                                        .amount("In the pool", pool -> show.money(pool.totalAssets(), pool.asset()))
                                        .number("Free to lend", pool -> show.money(pool.cash(), pool.asset()))
                                        .number("Rate now", pool -> show.percent(pool.rateBps()))
                                        .number(
                                                "Your part",
                                                pool -> position(visit, pool.id())
                                                        .ifReadable()
                                                        .map(PoolPositionView::value)
                                                        .filter(Amount::isPositive)
                                                        .map(value -> show.money(value, pool.asset()))
                                                        .orElse(Shown.NONE))
                                        .status("Status", Pools::badge)
                                        .ifEmpty(
                                                visit.has(Who.ADMIN)
                                                        ? "There is no pool yet. Open one, and lenders can deposit into it."
                                                        : "There is no pool yet. The admin opens them.")));
    }

    static Shown badge(PoolView pool) {
        if (!pool.defaultableLoans().isEmpty()) {
            return Shown.badge("Default pending", Tone.BAD);
        }
        return pool.cash().isPositive()
                ? Shown.badge("Lending", Tone.GOOD)
                : Shown.badge(pool.borrowed().isPositive() ? "Fully lent" : "Empty", Tone.NEUTRAL);
    }

    /** Not drawn for a party that lends nothing. */
    static Card heldBy(Visit visit, PartyId lender) {
        Show show = visit.show();
        Function<PoolView, PoolPositionView> part =
                pool -> position(visit, pool.id()).with("party", lender).one();
        return lentToBy(visit, lender)
                .excerpt(
                        "Lending in pools",
                        ROWS_ELSEWHERE,
                        pools -> DataTable.of(pools)
                                .column(
                                        "Pool",
                                        pool -> visit.is(lender)
                                                ? name(pool.id())
                                                : name(pool.id())
                                                        .linkedTo(
                                                                pool.id().source() + "/position",
                                                                Map.of("party", lender.value())))
                                .number(
                                        "Staked on loans",
                                        pool -> show.money(part.apply(pool).staked(), pool.asset()))
                                .number(
                                        "Earned",
                                        pool -> show.money(part.apply(pool).yield(), pool.asset()))
                                .amount(
                                        "Worth",
                                        pool -> show.money(part.apply(pool).value(), pool.asset())));
    }
}
