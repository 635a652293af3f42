package dev.bursar.offering.query;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.CommonError;
import dev.bursar.core.api.ErrorCode;
import dev.bursar.core.log.ClockResets;
import dev.bursar.core.log.Reader;
import dev.bursar.core.query.Views;
import dev.bursar.governance.query.SystemQueries;
import dev.bursar.ledger.query.Balances;
import dev.bursar.offering.api.Claimable;
import dev.bursar.offering.api.HolderStanding;
import dev.bursar.offering.api.Holding;
import dev.bursar.offering.api.OfferingError;
import dev.bursar.offering.api.PendingPeriod;
import dev.bursar.offering.api.Period;
import dev.bursar.offering.api.Terms;
import dev.bursar.offering.api.Window;
import dev.bursar.party.query.PartyQueries;
import java.time.Instant;
import java.util.Collections;
import java.util.Iterator;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What one holder is owed by one offering. */
record Stake(OfferingRow offering, StakeRow row, Views views) {

    /** Sums over the pending periods. */
    static final class Totals {
        Amount owed = Amount.ZERO;
        Amount ripe = Amount.ZERO;
        long count;
        boolean anyRipe;
        boolean nextClaimPays;
    }

    /** Hands over the pending periods after an ordinal, in deposit order, until told to stop. */
    void forEachPending(long after, ClockResets resets, BiPredicate<Long, PendingPeriod> wantsMore) {
        Iterator<PeriodRow> periods = Collections.emptyIterator();
        PeriodRow ahead = null;
        long next = 0;
        for (Iterator<Holding.Span> spans = spansAfter(after).iterator(); spans.hasNext(); ) {
            Holding.Span span = spans.next();
            if (span.first() != next) {
                ahead = null;
                periods = views.from(PeriodRow.class)
                        .where(PeriodRow::offering)
                        .is(row.offering())
                        .where(PeriodRow::ordinal)
                        .isAtLeast(span.first())
                        .all(PeriodRow::ordinal)
                        .iterator();
            }
            next = span.last() + 1;
            // Voided ordinals have no row, so the row after a span's last may have been read already.
            while (ahead != null || periods.hasNext()) {
                PeriodRow period = ahead != null ? ahead : periods.next();
                if (period.ordinal() > span.last()) {
                    ahead = period;
                    break;
                }
                ahead = null;
                if (!wantsMore.test(period.ordinal(), pending(period.asMade(resets), span.weight()))) {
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
        return Stream.concat(closed.map(SpanRow::span), Stream.of(holding.present(offering.lastOrdinal())))
                .map(span -> span.after(after))
                .filter(Holding.Span::isPending);
    }

    Totals totals(Instant now, ClockResets resets) {
        Totals totals = new Totals();
        forEachPending(0, resets, (ordinal, period) -> {
            totals.owed = totals.owed.plus(period.payout());
            totals.count++;
            if (!now.isBefore(period.claimableAt())) {
                totals.ripe = totals.ripe.plus(period.payout());
                totals.anyRipe = true;
                totals.nextClaimPays |=
                        totals.count <= Period.MOST_PER_CLAIM && period.payout().isPositive();
            }
            return true;
        });
        return totals;
    }

    Claimable claimable(Reader reader, ClockResets resets) {
        Totals totals = totals(reader.now(), resets);
        ErrorCode bar = bar(reader.now());
        ErrorCode refusal = refusal(reader, bar, totals);
        Amount amount = bar == null ? totals.ripe : Amount.ZERO;
        Terms terms = offering.state().terms();
        return new Claimable(
                row.party(),
                terms.payoutAsset(),
                totals.owed,
                totals.count,
                amount,
                terms.canonical(amount),
                refusal == null ? null : refusal.name());
    }

    /** What a claim would meet, in the order of its checks. An issuer is not told that a party is suspended. */
    private @Nullable ErrorCode refusal(Reader reader, @Nullable ErrorCode bar, Totals totals) {
        if ((reader.is(row.party()) || reader.readsEverything()) && PartyQueries.isSuspended(row.party(), views)) {
            return CommonError.PartySuspended;
        }
        if (SystemQueries.installation(views).paused()) {
            return CommonError.ContractPaused;
        }
        if (offering.state().control().paused()) {
            return OfferingError.OfferingPaused;
        }
        if (bar != null) {
            return bar;
        }
        if (!totals.anyRipe) {
            return totals.count == 0 ? OfferingError.NoPendingClaims : OfferingError.ClaimDelayNotElapsed;
        }
        return totals.nextClaimPays
                        && Balances.shortfall(
                                        row.offering().account(),
                                        offering.state().terms().payoutAsset(),
                                        views)
                                .isPositive()
                ? CommonError.InsufficientFunds
                : null;
    }

    HolderStanding standing() {
        return new HolderStanding(
                offering.state().terms().share(row.party(), row.holding().weight()), isListed(true), isListed(false));
    }

    /** The refusal, if a list or the claim window bars the holder. */
    @Nullable
    ErrorCode bar(Instant now) {
        if (isListed(true)) {
            return OfferingError.HolderBlacklisted;
        }
        boolean whitelistInForce = !ListedRow.list(row.offering(), false, views)
                .first(ListedRow::investor, 1)
                .isEmpty();
        if (whitelistInForce && !isListed(false)) {
            return OfferingError.HolderNotWhitelisted;
        }
        return Window.isOpen(offering.state().settings().claimWindow(), now) ? null : OfferingError.ClaimWindowClosed;
    }

    private boolean isListed(boolean black) {
        return views.find(ListedRow.class, row.offering(), black, row.party()) != null;
    }

    private PendingPeriod pending(Period period, long weight) {
        return new PendingPeriod(
                period.periodId(),
                period.settle(weight).payout(),
                period.ripeAt(offering.state().settings().claimDelaySeconds()));
    }
}
