package dev.bursar.feed.query;

import dev.bursar.core.api.Who;
import dev.bursar.core.catalog.EventCatalog;
import dev.bursar.core.catalog.EventFilters;
import dev.bursar.core.log.EventLog;
import dev.bursar.core.log.Reader;
import dev.bursar.core.query.Views;
import dev.bursar.core.query.table.Select;
import dev.bursar.party.api.PartyId;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The events that one reader may read and that pass its filters. */
final class EventSelection {

    private static final int ROWS_PER_FETCH = 32;
    private static final int POSITIONS_PER_FETCH = 250;

    private final Reader reader;
    private final Views views;
    private final EventLog log;
    private final boolean newestFirst;
    private final List<Positions> filters = new ArrayList<>();

    /** All that the reader may read, the oldest first. */
    EventSelection(Reader reader, Views views, EventLog log, EventCatalog events) {
        this(reader, null, null, null, false, views, log, events);
    }

    EventSelection(
            Reader reader,
            @Nullable List<String> types,
            @Nullable String source,
            @Nullable PartyId actor,
            boolean newestFirst,
            Views views,
            EventLog log,
            EventCatalog events) {
        this.reader = reader;
        this.views = views;
        this.log = log;
        this.newestFirst = newestFirst;
        if (types != null && !types.isEmpty()) {
            EventFilters.requireTypes(types, "type", events);
            addAnyOf(types.stream().distinct().map(Topics::type));
        }
        if (source != null) {
            EventFilters.requireSource(source);
            filters.add(source.lastIndexOf('/') == 0 ? topic(Topics.collection(source)) : wholeSource(source));
        }
        if (actor != null) {
            filters.add(topic(Topics.actor(actor)));
        }
    }

    /** Keeps the events that one party may read. Those that post to it are among them. */
    void keepReadBy(Reader one) {
        if (!one.readsEverything()) {
            Stream<Positions> own = Stream.concat(
                            Stream.of(Topics.actor(one.party()), Topics.reader(one.party())),
                            one.has(Who.TREASURER) ? Stream.of(Topics.treasurers()) : Stream.empty())
                    .map(this::topic);
            Stream<Positions> audiences = views.from(MemberRow.class)
                    .where(MemberRow::party)
                    .is(one.party())
                    .all(MemberRow::audience)
                    .map(this::readAs);
            filters.add(Positions.anyOf(Stream.concat(own, audiences).toList()));
        }
    }

    /** The first of those in a range, counted from its end if the newest come first. */
    List<Long> first(long after, long upTo, int limit) {
        if (after >= upTo) {
            return List.of();
        }
        if (reader.readsForCustomers()) {
            filters.add(new CustomerEvents(reader, upTo, newestFirst, views).positions());
        } else {
            keepReadBy(reader);
        }
        Positions selected = Positions.allOf(filters);
        List<Long> positions = new ArrayList<>();
        long newest = Math.min(upTo, views.position());
        long end = newestFirst ? -after - 1 : newest;
        for (long last = newestFirst ? -newest - 1 : after; positions.size() < limit && last < end; ) {
            last = selected.nextAfter(last);
            if (last <= end) {
                positions.add(Math.abs(last));
            }
        }
        return positions;
    }

    private void addAnyOf(Stream<String> topics) {
        filters.add(Positions.anyOf(topics.map(this::topic).toList()));
    }

    private Positions readAs(MemberRow member) {
        String source = member.wholeSource();
        return source == null ? topic(Topics.audience(member.audience())) : wholeSource(source);
    }

    private Positions wholeSource(String source) {
        return newestFirst
                ? Positions.mirrored(before -> log.positionsBefore(source, before, POSITIONS_PER_FETCH))
                : Positions.paged(after -> log.positionsOf(source, after, POSITIONS_PER_FETCH));
    }

    private Positions topic(String topic) {
        return newestFirst
                ? Positions.mirrored(before -> lastFew(topic, before))
                : Positions.paged(after -> nextFew(topic, after));
    }

    private List<Long> nextFew(String topic, long after) {
        return runsOf(topic).isAbove(after).first(TopicRow::upto, ROWS_PER_FETCH).stream()
                .flatMap(TopicRow::positions)
                .filter(position -> position > after)
                .toList();
    }

    /** A run that ends at or after the position may begin before it. */
    private List<Long> lastFew(String topic, long before) {
        List<TopicRow> runs =
                new ArrayList<>(runsOf(topic).isBelow(before).descending().first(TopicRow::upto, ROWS_PER_FETCH));
        runs.addAll(runsOf(topic).isAtLeast(before).first(TopicRow::upto, 1));
        return TopicRow.latestFirst(runs, before);
    }

    private Select<TopicRow>.Filter<Long> runsOf(String topic) {
        return views.from(TopicRow.class).where(TopicRow::topic).is(topic).where(TopicRow::upto);
    }
}
