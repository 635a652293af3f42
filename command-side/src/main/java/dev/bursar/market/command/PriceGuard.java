package dev.bursar.market.command;

import static dev.bursar.core.api.FieldName.field;
import static dev.bursar.core.api.Refusal.require;
import static dev.bursar.market.api.MarketError.PriceDeviationExceeded;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Event;
import dev.bursar.core.command.Journal;
import dev.bursar.core.command.index.Index;
import dev.bursar.core.command.index.Indexer;
import dev.bursar.core.command.index.Indexes;
import dev.bursar.core.command.index.Key;
import dev.bursar.core.log.Moment;
import dev.bursar.core.log.Selective;
import dev.bursar.core.log.Stamp;
import dev.bursar.governance.api.ClockEvent.ClockReset;
import dev.bursar.market.api.Listing;
import dev.bursar.market.api.MarketCommand.PostPrice;
import dev.bursar.market.api.MarketEvent.MarketPricePosted;
import dev.bursar.market.api.MarketSettings;
import dev.bursar.market.api.MarketState;
import dev.bursar.market.api.Prices;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.axonframework.commandhandling.CommandHandler;
import org.springframework.stereotype.Component;

/** Takes prices. Each is held against the oldest of the last minute, so that many small steps cannot make one large one. */
@Component
@Selective
final class PriceGuard implements Indexer {
    private static final Duration WINDOW = Duration.ofSeconds(60);

    /** The posts of one second: the first price among them, and the feeds after the last. */
    private record Second(Instant time, Amount firstPrice, Prices after) {}

    /** The feeds as they were a window before the last post, and the seconds with a post since then. */
    private record Recent(Prices settled, List<Second> since) {
        static final Recent NONE = new Recent(Prices.NONE, List.of());

        Recent from(Instant start) {
            Prices then = since.stream()
                    .filter(second -> !second.time().isAfter(start))
                    .map(Second::after)
                    .reduce(settled, (earlier, later) -> later);
            return new Recent(
                    then,
                    since.stream()
                            .filter(second -> second.time().isAfter(start))
                            .toList());
        }

        Recent after(MarketPricePosted post, Instant time) {
            List<Second> seconds = new ArrayList<>(since);
            Second last = seconds.isEmpty() ? null : seconds.get(seconds.size() - 1);
            Prices prices = (last == null ? settled : last.after()).after(post, time);
            if (last != null && last.time().equals(time)) {
                seconds.set(seconds.size() - 1, new Second(time, last.firstPrice(), prices));
            } else {
                seconds.add(new Second(time, post.price(), prices));
            }
            return new Recent(settled, List.copyOf(seconds));
        }

        Recent afterClockReset(Instant time) {
            return new Recent(
                    settled.afterClockReset(time),
                    since.stream()
                            .map(second -> new Second(
                                    Moment.noLaterThan(time, second.time()),
                                    second.firstPrice(),
                                    second.after().afterClockReset(time)))
                            .toList());
        }
    }

    private final Index<Recent> recent;
    private final Markets markets;

    PriceGuard(Indexes indexes, Markets markets) {
        this.markets = markets;
        recent = indexes.index("market-prices", Recent.class);
    }

    @CommandHandler
    MarketPricePosted handle(PostPrice command, Journal journal, Instant now) {
        MarketState market = markets.stored(command.id());
        Listing listing = market.listing(command.asset());
        command.price().requirePositive("price");
        if (listing.prices().inForce(now, market.settings()).isPresent()) {
            Amount oldest = oldestInForce(command, market.settings(), now.minus(WINDOW));
            Amount room = market.settings().maxDeviationBps().of(oldest);
            require(
                    command.price().minus(oldest).value().abs().compareTo(room.value()) <= 0,
                    PriceDeviationExceeded,
                    "%s may be within %s of %s, the oldest of the last minute, but is %s.",
                    field("price"),
                    room,
                    oldest,
                    command.price());
        }

        MarketPricePosted posted = new MarketPricePosted(command.asset(), command.feed(), command.price());
        journal.record(command.id(), posted);
        return posted;
    }

    @Override
    public void on(Event event, Stamp stamp) {
        if (event instanceof MarketPricePosted e) {
            recent.update(
                    Key.of(stamp.sourceId(), e.asset()),
                    Recent.NONE,
                    posts -> posts.from(stamp.time().minus(WINDOW)).after(e, stamp.time()));
        } else if (event instanceof ClockReset) {
            markets.all()
                    .flatMap(market -> market.assets().stream().map(listing -> Key.of(market.id(), listing.asset())))
                    .filter(recent::has)
                    .forEach(key -> recent.update(key, posts -> posts.afterClockReset(stamp.time())));
        }
    }

    private Amount oldestInForce(PostPrice command, MarketSettings settings, Instant start) {
        Recent posts = recent.get(Key.of(command.id(), command.asset())).from(start);
        return posts.settled()
                .inForce(start, settings)
                .map(Prices.Quote::price)
                .orElseGet(() -> posts.since().get(0).firstPrice());
    }
}
