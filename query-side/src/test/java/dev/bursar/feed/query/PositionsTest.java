package dev.bursar.feed.query;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class PositionsTest {
    @Property(seed = "4", tries = 300)
    void findsWhatIsInBothAUnionAndAnotherSet(@ForAll long seed) {
        var random = new Random(seed);
        List<List<Long>> sets = Stream.generate(() -> random.longs(1 + random.nextInt(80), 1, 200)
                        .distinct()
                        .sorted()
                        .boxed()
                        .toList())
                .limit(3)
                .toList();
        Positions selected = Positions.allOf(
                List.of(Positions.anyOf(List.of(stored(sets.get(0)), stored(sets.get(1)))), stored(sets.get(2))));

        List<Long> found = Stream.iterate(
                        selected.nextAfter(0), position -> position != Positions.NONE, selected::nextAfter)
                .toList();

        assertThat(found)
                .isEqualTo(sets.get(2).stream()
                        .filter(position ->
                                sets.get(0).contains(position) || sets.get(1).contains(position))
                        .toList());
    }

    private static Positions stored(List<Long> positions) {
        TopicRow row = TopicRow.of(
                "topic", positions.stream().mapToLong(Long::longValue).toArray(), 1);
        return Positions.paged(after ->
                row.positions().filter(position -> position > after).limit(3).toList());
    }
}
