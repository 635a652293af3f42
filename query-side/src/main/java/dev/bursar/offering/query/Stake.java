package dev.bursar.offering.query;

import dev.bursar.core.api.Amount;
import dev.bursar.core.log.ClockResets;
import dev.bursar.core.query.Views;
import dev.bursar.offering.api.Claimable;
import dev.bursar.offering.api.HolderStanding;
import dev.bursar.offering.api.Holding;
import dev.bursar.offering.api.OfferingState;
import dev.bursar.offering.api.PendingPeriod;
import dev.bursar.offering.api.Period;
import dev.bursar.offering.api.Window;
import java.time.Instant;
import java.util.Collections;
import java.util.Iterator;
import java.util.function.BiPredicate;
import java.util.stream.Stream;

/** What one holder is owed by one offering. */
record Stake(OfferingState offering, StakeRow row, Views views) {

    /** Hands over the pending periods after an ordinal, in deposit order, until told to stop. */
    void forEachPending(long after, ClockResets resets, BiPredicate<Long, PendingPeriod> wantsMore) {
        Iterator<PeriodRow> periods = Collections.emptyIterator();
        long next = 0;
        for (Iterator<Holding.Span> spans = spansAfter(after).iterator(); spans.hasNext(); ) {
            Holding.Span span = spans.next();
            if (span.first() != next) {
                periods = views.from(PeriodRow.class)
                        .where(PeriodRow::offering)
                        .is(row.offering())
                        .where(PeriodRow::ordinal)
                        .isAtLeast(span.first())
                        .all(PeriodRow::ordinal)
                        .iterator();
            }
            for (next = span.first(); next <= span.last(); next++) {
                if (!wantsMore.test(next, pending(periods.next().asMade(resets), span.weight()))) {
                    return;
                }
            }
        }
    }

    private Stream<Holding.Span> spansAfter(long ordinal) {
        Holding holding = row.holding();
        long after = Math.max(ordinal, holding.claimedThrough());
        Stream<SpanRow> closed = holding.firstSpan() == holding.nextSpan()
                ? Stream.of()
                : views.from(SpanRow.class)
                        .where(SpanRow::offering)
                        .is(row.offering())
                        .where(SpanRow::party)
                        .is(row.party())
                        .where(SpanRow::lastOrdinal)
                        .isAbove(after)
                        .all(SpanRow::lastOrdinal);
        return Stream.concat(
                        closed.map(SpanRow::span),
                        Stream.of(holding.present(offering.funds().periodCount())))
                .map(span -> span.after(after))
                .filter(Holding.Span::isPending);
    }

    Claimable claimable(Instant now, ClockResets resets) {
        class Totals {
            Amount owed = Amount.ZERO;
            Amount ripe = Amount.ZERO;
            long count;
        }
        Totals totals = new Totals();
        forEachPending(0, resets, (ordinal, period) -> {
            totals.owed = totals.owed.plus(period.payout());
            totals.ripe = now.isBefore(period.claimableAt()) ? totals.ripe : totals.ripe.plus(period.payout());
            totals.count++;
            return true;
        });
        Amount amount = totals.ripe.isZero() || isBarred(now) ? Amount.ZERO : totals.ripe;
        return new Claimable(
                row.party(),
                offering.terms().payoutAsset(),
                totals.owed,
                totals.count,
                amount,
                offering.terms().canonical(amount));
    }

    HolderStanding standing() {
        return new HolderStanding(
                offering.terms().share(row.party(), row.holding().weight()), isListed(true), isListed(false));
    }

    private boolean isBarred(Instant now) {
        boolean whitelistInForce = !ListedRow.list(row.offering(), false, views)
                .first(ListedRow::investor, 1)
                .isEmpty();
        return isListed(true)
                || (whitelistInForce && !isListed(false))
                || !Window.isOpen(offering.settings().claimWindow(), now);
    }

    private boolean isListed(boolean black) {
        return views.find(ListedRow.class, row.offering(), black, row.party()) != null;
    }

    private PendingPeriod pending(Period period, long weight) {
        return new PendingPeriod(
                period.periodId(),
                period.settle(weight).payout(),
                period.ripeAt(offering.settings().claimDelaySeconds()));
    }
}
