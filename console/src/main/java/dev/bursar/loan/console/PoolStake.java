package dev.bursar.loan.console;

import dev.bursar.core.console.Lookup;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.form.Filters;
import dev.bursar.core.console.screen.Action;
import dev.bursar.core.console.screen.Callout;
import dev.bursar.core.console.screen.Card;
import dev.bursar.core.console.screen.Facts;
import dev.bursar.core.console.screen.Figures;
import dev.bursar.core.console.screen.Screen;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.core.console.screen.Tone;
import dev.bursar.loan.api.PoolPositionView;
import dev.bursar.loan.api.PoolView;
import java.math.BigInteger;
import java.time.Instant;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** One lender's part in a pool. */
final class PoolStake {
    private PoolStake() {}

    static Screen page(Visit visit, PoolView pool) {
        Lookup<PoolPositionView> position = Pools.position(visit, pool.id());
        Filters filters = new Filters(
                visit,
                position.path(),
                Set.of(),
                form -> form.input("party", "Lender").blank("You"));
        Screen screen = new Screen("A lender's part")
                .below(Pools.name(pool.id()).text(), pool.id().source());
        Optional<PoolPositionView> part =
                filters.answer(parameters -> position.with(parameters).one());
        filters.form()
                .filter(form -> visit.readsEverything() || part.isEmpty())
                .ifPresent(form -> screen.add(new Card("", form)));
        part.ifPresent(found -> screen.add(card(
                visit.is(found.party())
                        ? "Your part"
                        : visit.show().name(found.party()).text(),
                visit,
                pool,
                found)));
        return screen;
    }

    static Card card(String heading, Visit visit, PoolView pool, PoolPositionView part) {
        Function<BigInteger, Shown> money = minor -> visit.show().money(minor, pool.asset());
        Instant lockedUntil = part.lockedUntil();
        Card card = new Card(
                heading,
                new Figures()
                        .add("Worth", money.apply(part.value().value()))
                        .add("Earned", money.apply(part.yield()))
                        .add("Not staked", money.apply(part.available().value())));
        if (lockedUntil != null && visit.now().isBefore(lockedUntil)) {
            card.add(new Callout(
                    Tone.GOING,
                    "After the last deposit, nothing can be withdrawn until %s."
                            .formatted(visit.show().time(lockedUntil))));
        }
        return card.add(new Facts()
                        .add("Staked on loans", money.apply(part.staked().value()))
                        .add("Deposited in all", money.apply(part.deposited()))
                        .add("Withdrawn in all", part.withdrawn().signum() > 0 ? money.apply(part.withdrawn()) : null)
                        .add(
                                "Lost by vouching",
                                part.slashed().signum() > 0
                                        ? money.apply(part.slashed()).withNote("not counted in what was earned")
                                        : null))
                .footer(Action.link("Loans vouched for", "/loans")
                        .with("pool", pool.id())
                        .with("voucher", part.party()));
    }
}
