package dev.bursar.offering.api;

import dev.bursar.offering.api.PayoutEvent.RevenueClaimed;
import dev.bursar.offering.api.ShareEvent.ShareSet;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * One holder's weight and claim cursor. Weights that it had earlier, and has not finished claiming, wait as
 * numbered {@link Span}s, so nothing here grows and nothing depends on the other holders.
 *
 * @param since the first period, by ordinal, that the present weight earns from
 * @param claimedThrough the last period that it has claimed
 * @param firstSpan the number of its oldest waiting span
 * @param nextSpan the number that its next span will get
 */
public record Holding(long weight, long since, long claimedThrough, long firstSpan, long nextSpan) {
    public static final Holding NONE = new Holding(0, 1, 0, 0, 0);

    /** A run of periods, by ordinal, over which a weight stayed the same. Any of them may have been voided. */
    public record Span(long weight, long first, long last) {
        public Span after(long ordinal) {
            return new Span(weight, Math.max(first, ordinal + 1), last);
        }

        public boolean isPending() {
            return weight > 0 && first <= last;
        }
    }

    /** The span that a change of weight leaves waiting, under the number {@link #nextSpan}, if it leaves one. */
    public Optional<Span> closedBy(ShareSet change) {
        return Optional.of(present(change.periodCount())).filter(Span::isPending);
    }

    public Holding after(ShareSet change) {
        return new Holding(
                change.weight(),
                change.periodCount() + 1,
                claimedThrough,
                firstSpan,
                nextSpan + (closedBy(change).isPresent() ? 1 : 0));
    }

    /** The spans numbered below the new {@link #firstSpan} are then done with. */
    public Holding after(RevenueClaimed claim, LongFunction<Span> spans) {
        long first = firstSpan;
        while (first < nextSpan && spans.apply(first).last() <= claim.lastOrdinal()) {
            first++;
        }
        return new Holding(weight, since, claim.lastOrdinal(), first, nextSpan);
    }

    public boolean hasPending(long periodCount) {
        return firstSpan < nextSpan || present(periodCount).isPending();
    }

    /** The runs of pending periods, oldest first, each fetched only when it is reached. */
    public Stream<Span> pending(long periodCount, LongFunction<Span> spans) {
        return LongStream.rangeClosed(firstSpan, nextSpan)
                .mapToObj(
                        number -> number < nextSpan ? spans.apply(number).after(claimedThrough) : present(periodCount))
                .filter(Span::isPending);
    }

    /** The unclaimed periods of the present weight. */
    public Span present(long periodCount) {
        return new Span(weight, since, periodCount).after(claimedThrough);
    }
}
