package dev.bursar.market.api;

import dev.bursar.core.api.Amount;
import dev.bursar.core.log.Moment;
import dev.bursar.market.api.MarketEvent.MarketPricePosted;
import java.time.Instant;
import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The last price on each feed. */
public record Prices(@Nullable Quote primary, @Nullable Quote fallback) {
    public static final Prices NONE = new Prices(null, null);

    public record Quote(PriceFeed feed, Amount price, Instant postedAt) {}

    public Prices after(MarketPricePosted e, Instant time) {
        Quote quote = new Quote(e.feed(), e.price(), time);
        return e.feed() == PriceFeed.Primary ? new Prices(quote, fallback) : new Prices(primary, quote);
    }

    /** The primary's if it is fresh, or else the fallback's if that is. */
    public Optional<Quote> inForce(Instant time, MarketSettings settings) {
        return Stream.of(primary, fallback)
                .filter(Objects::nonNull)
                .filter(quote -> !time.isAfter(quote.postedAt().plusSeconds(settings.maxPriceAgeSeconds())))
                .findFirst();
    }

    /** The one that was posted last, however old. */
    public Optional<Quote> latest() {
        return Stream.of(primary, fallback).filter(Objects::nonNull).max(Comparator.comparing(Quote::postedAt));
    }

    /** A price stamped ahead counts as posted at the reset, and goes stale from there. */
    public Prices afterClockReset(Instant time) {
        return new Prices(postedBy(time, primary), postedBy(time, fallback));
    }

    private static @Nullable Quote postedBy(Instant time, @Nullable Quote quote) {
        return quote == null
                ? null
                : new Quote(quote.feed(), quote.price(), Moment.noLaterThan(time, quote.postedAt()));
    }
}
