package dev.bursar.feed.query;

import dev.bursar.core.query.table.Table;
import dev.bursar.party.api.PartyId;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A run of one topic's positions. A busy topic costs one row a batch, not one an event.
 *
 * @param gaps how far each earlier position lies before the next, last first, in base 36
 * @param sliceStart the first position of the slice that wrote it
 * @param reader the party, if the topic is one party's
 * @param audience the group, if the topic is one group's
 */
@Table(name = "feed_topic", key = "topic, upto", indexes = "sliceStart")
record TopicRow(
        String topic,
        long upto,
        String gaps,
        long sliceStart,
        @Nullable PartyId reader,
        @Nullable String audience) {
    static final int MOST_POSITIONS = 500;

    static TopicRow of(String topic, long[] positions, long sliceStart) {
        StringJoiner gaps = new StringJoiner(" ");
        for (int i = positions.length - 1; i > 0; i--) {
            gaps.add(Long.toString(positions[i] - positions[i - 1], 36));
        }
        return new TopicRow(
                topic,
                positions[positions.length - 1],
                gaps.toString(),
                sliceStart,
                Topics.partyOf(topic),
                Topics.groupOf(topic));
    }

    static List<Long> latestFirst(List<TopicRow> rows, long before) {
        return rows.stream()
                .flatMap(TopicRow::positions)
                .filter(position -> position < before)
                .distinct()
                .sorted(Comparator.reverseOrder())
                .toList();
    }

    Stream<Long> positions() {
        Deque<Long> positions = new ArrayDeque<>(List.of(upto));
        for (String gap : gaps.isEmpty() ? new String[0] : gaps.split(" ", -1)) {
            positions.addFirst(positions.getFirst() - Long.parseLong(gap, 36));
        }
        return positions.stream();
    }
}
