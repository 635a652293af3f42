package dev.bursar.feed.api;

import dev.bursar.core.api.Default;
import dev.bursar.core.api.Get;
import dev.bursar.core.api.Page;
import dev.bursar.core.api.Query;
import dev.bursar.party.api.PartyId;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

public interface EventQuery {
    @Get(path = "/events", maxLimit = 1000)
    record ListEvents(
            @Default("0") long after,
            @Nullable List<String> type,
            @Nullable String source,
            @Nullable PartyId actor,
            @Nullable Instant from,
            @Nullable Instant to,
            @Default("false") boolean open,
            @Nullable PartyId party)
            implements Query<Page<CloudEvent>> {
        public ListEvents(
                long after,
                @Nullable List<String> type,
                @Nullable String source,
                @Nullable PartyId actor,
                @Nullable Instant from,
                @Nullable Instant to,
                boolean open) {
            this(after, type, source, actor, from, to, open, null);
        }
    }

    /** The event at a position. */
    @Get(path = "/events/{id}")
    record GetEvent(long id, @Default("false") boolean open) implements Query<CloudEvent> {}
}
