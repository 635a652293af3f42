package dev.bursar.feed.query;

import dev.bursar.core.api.Who;
import dev.bursar.core.catalog.EventCatalog;
import dev.bursar.core.catalog.EventFilters;
import dev.bursar.core.log.EventLog;
import dev.bursar.core.log.Reader;
import dev.bursar.core.query.Views;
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
    private final List<Positions> filters = new ArrayList<>();

    EventSelection(
            Reader reader,
            @Nullable List<String> types,
            @Nullable String source,
            @Nullable PartyId actor,
            Views views,
            EventLog log,
            EventCatalog events) {
        this.reader = reader;
        this.views = views;
        this.log = log;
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

    List<Long> first(long after, long upTo, int limit) {
        if (after >= upTo) {
            return List.of();
        }
        if (reader.readsForCustomers()) {
            filters.add(new CustomerEvents(reader, upTo, views).positions());
        } else {
            keepReadBy(reader);
        }
        Positions selected = Positions.allOf(filters);
        List<Long> positions = new ArrayList<>();
        for (long last = after; positions.size() < limit && last < upTo; ) {
            last = selected.nextAfter(last);
            if (last <= Math.min(upTo, views.position())) {
                positions.add(last);
            } else {
                break;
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
        return Positions.paged(after -> log.positionsOf(source, after, POSITIONS_PER_FETCH));
    }

    private Positions topic(String topic) {
        return Positions.paged(after -> views
                .from(TopicRow.class)
                .where(TopicRow::topic)
                .is(topic)
                .where(TopicRow::upto)
                .isAbove(after)
                .first(TopicRow::upto, ROWS_PER_FETCH)
                .stream()
                .flatMap(TopicRow::positions)
                .filter(position -> position > after)
                .toList());
    }
}
