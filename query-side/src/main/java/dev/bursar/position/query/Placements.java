package dev.bursar.position.query;

import dev.bursar.position.query.PositionSource.Placed;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.Stream;

/** Merges streams of positions that each rise by place. */
public final class Placements {

    private record Head(Placed first, Iterator<Placed> rest) {}

    private Placements() {}

    /** It reads each stream only as far as the merged one is read. */
    public static Stream<Placed> merged(List<Stream<Placed>> streams) {
        Queue<Head> heads = new PriorityQueue<>(
                Comparator.comparingLong(head -> head.first().place()));
        streams.forEach(stream -> offer(stream.iterator(), heads));
        return Stream.generate(() -> Optional.ofNullable(heads.poll()))
                .takeWhile(Optional::isPresent)
                .map(Optional::orElseThrow)
                .map(head -> {
                    offer(head.rest(), heads);
                    return head.first();
                });
    }

    private static void offer(Iterator<Placed> positions, Queue<Head> heads) {
        if (positions.hasNext()) {
            heads.add(new Head(positions.next(), positions));
        }
    }
}
