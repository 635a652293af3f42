package dev.bursar.core.command.index;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class IndexTest {
    @Property(seed = "1", tries = 60)
    void agreesWithAMapThroughUndosCommitsAndLostCaches(@ForAll long seed) {
        Workspace.caching(5_000, 0).run(() -> compareWithAMap(new Random(seed)));
    }

    private static void compareWithAMap(Random random) {
        var indexes = new Indexes(new MemoryRows());
        var index = indexes.index("n", Long.class);
        var committed = new TreeMap<Long, Long>();
        var model = new TreeMap<Long, Long>();

        for (int round = 0; round < 30; round++) {
            var before = new TreeMap<>(model);
            int mark = Workspace.current().undo().mark();
            for (int i = random.nextInt(150); i > 0; i--) {
                long key = random.nextInt(400);
                if (random.nextInt(3) == 0) {
                    index.remove(Key.of("a", key));
                    model.remove(key);
                } else {
                    model.put(key, random.nextLong());
                    index.put(Key.of("a", key), model.get(key));
                    index.put(Key.of("a-b", key), 0L);
                }
            }
            switch (random.nextInt(4)) {
                case 0 -> {
                    Workspace.current().undo().undoTo(mark);
                    model = before;
                }
                case 1 -> {
                    indexes.drain().write();
                    committed = new TreeMap<>(model);
                }
                case 2 -> {
                    indexes.drop();
                    model = new TreeMap<>(committed);
                }
                default -> {}
            }
            long probe = random.nextInt(400);
            assertThat(index.find(Key.of("a", probe))).isEqualTo(model.get(probe));
            assertThat(index.scan(Key.of("a")).toList()).isEqualTo(List.copyOf(model.values()));
        }
    }

    @Test
    void fetchesExpectedRowsInOneTrip() {
        var rows = new MemoryRows();
        var index = new Indexes(rows).uncachedIndex("n", Long.class);

        Workspace.caching(1_000_000, 0).run(() -> {
            IntStream.range(0, 100).forEach(i -> index.expect(Key.of(i)));
            IntStream.range(0, 100)
                    .forEach(i -> assertThat(index.has(Key.of(i))).isFalse());
        });

        assertThat(rows.reads).isEqualTo(1);
    }
}
