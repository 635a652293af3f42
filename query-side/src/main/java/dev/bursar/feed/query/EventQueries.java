package dev.bursar.feed.query;

import static dev.bursar.core.api.CommonError.EventNotFound;
import static dev.bursar.core.api.CommonError.InvalidValue;
import static dev.bursar.core.api.Refusal.require;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bursar.core.api.Default;
import dev.bursar.core.api.Limits;
import dev.bursar.core.api.Page;
import dev.bursar.core.catalog.EventCatalog;
import dev.bursar.core.log.EventLine;
import dev.bursar.core.log.EventLog;
import dev.bursar.core.log.Reader;
import dev.bursar.core.query.Views;
import dev.bursar.core.query.table.Paging;
import dev.bursar.feed.api.CloudEvent;
import dev.bursar.feed.api.EventQuery.GetEvent;
import dev.bursar.feed.api.EventQuery.ListEvents;
import dev.bursar.party.query.PartyQueries;
import dev.bursar.privacy.query.PersonalEvents;
import java.util.Comparator;
import java.util.List;
import org.axonframework.queryhandling.QueryHandler;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

@Component
public final class EventQueries {
    private static final int EVENTS_PER_FOLLOW = 500;

    /** What a stream asks, again and again. */
    public record FollowEvents(
            @Default("0") long after,
            @Nullable List<String> type,
            @Nullable String source) {}

    /** The next events, and the position to follow from after them. */
    public record Followed(List<EventLine> lines, long end, boolean more) {}

    @QueryHandler
    Page<CloudEvent> handle(
            ListEvents query,
            Reader reader,
            Views views,
            Paging paging,
            EventLog log,
            EventCatalog events,
            PersonalEvents personal) {
        Limits.requireAtLeast(query.after(), 0, InvalidValue, "after");
        long after = query.after();
        if (query.from() != null) {
            after = Math.max(after, log.positionAt(query.from().minusSeconds(1)));
        }
        long upTo = query.to() == null ? views.position() : log.positionAt(query.to());
        Long cursor = paging.afterNumber();
        if (cursor != null && paging.newestFirst()) {
            upTo = Math.min(upTo, Math.max(1, cursor) - 1);
        } else if (cursor != null) {
            after = Math.max(after, cursor);
        }
        EventSelection selection = new EventSelection(
                reader, query.type(), query.source(), query.actor(), paging.newestFirst(), views, log, events);
        if (query.party() != null) {
            selection.keepReadBy(PartyQueries.asReader(query.party(), reader.now(), views));
        }
        List<Long> positions = selection.first(after, upTo, paging.limit() + 1);
        List<Long> wanted = positions.subList(0, Math.min(positions.size(), paging.limit()));
        List<EventLine> lines = paging.newestFirst() ? latestLines(wanted, log) : log.lines(wanted);
        String next = lines.size() < positions.size()
                ? paging.cursorAt(lines.get(lines.size() - 1).position())
                : null;

        return new Page<>(texts(lines, query.open(), reader, personal), next).map(CloudEvent::new);
    }

    @QueryHandler
    CloudEvent handle(GetEvent query, Reader reader, Views views, EventRights rights, PersonalEvents personal) {
        long position = query.id();
        views.await(TopicRow.class, position);
        require(
                position >= 1 && position <= views.position(),
                EventNotFound,
                "There is no event at position %d.",
                position);
        reader.requireTakesPart(rights.mayRead(reader, position, views), "the event at position " + position);
        return new CloudEvent(texts(rights.log().lines(List.of(position)), query.open(), reader, personal)
                .get(0));
    }

    @QueryHandler
    Followed handle(FollowEvents query, Reader reader, Views views, EventLog log, EventCatalog events) {
        Limits.requireAtLeast(query.after(), 0, InvalidValue, "after");
        List<Long> positions = new EventSelection(reader, query.type(), query.source(), null, false, views, log, events)
                .first(query.after(), views.position(), EVENTS_PER_FOLLOW);
        List<EventLine> lines = log.lines(positions);
        boolean more = lines.size() < positions.size() || positions.size() == EVENTS_PER_FOLLOW;
        return new Followed(
                lines, more ? lines.get(lines.size() - 1).position() : Math.max(query.after(), views.position()), more);
    }

    /** The log drops the latest lines if all would be too much to hold, and here the oldest must go. */
    private static List<EventLine> latestLines(List<Long> latestFirst, EventLog log) {
        List<EventLine> lines = log.lines(latestFirst.stream().sorted().toList());
        return lines.size() < latestFirst.size()
                ? latestLines(latestFirst.subList(0, lines.size()), log)
                : lines.stream()
                        .sorted(Comparator.comparingLong(EventLine::position).reversed())
                        .toList();
    }

    private static List<String> texts(List<EventLine> lines, boolean open, Reader reader, PersonalEvents personal) {
        return open
                ? personal.opened(lines, reader)
                : lines.stream().map(line -> new String(line.bytes(), UTF_8)).toList();
    }
}
