package dev.bursar.core.command.store;

import dev.bursar.core.catalog.Json;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/**
 * Which cached rows the last commits changed, so that a node whose turn it is to write keeps the rest of its cache. A
 * commit need not be noted: whoever misses one forgets all rows.
 */
@Component
public final class RecentChanges {
    private static final int SLOTS = 64;
    private static final int MOST_KEYS = 500;

    private record Noted(long commits, String hash, String rowKeys) {}

    private final Database database;
    private final String upsert;

    RecentChanges(Database database) {
        this.database = database;
        upsert = database.dialect()
                .upsert("recent_change", List.of("slot", "commits", "hash", "row_keys"), List.of("slot"));
    }

    /** In the transaction that makes this the head. */
    public void note(Head head, List<String> rowKeys) {
        if (rowKeys.size() <= MOST_KEYS) {
            database.write(
                    upsert,
                    slotOf(head.commits()),
                    head.commits(),
                    head.hash(),
                    Json.MAPPER.writeValueAsString(rowKeys));
        }
    }

    /** Empty unless every commit between the two heads was noted. */
    public Optional<List<String>> between(Head from, Head to) {
        if (to.commits() - from.commits() > SLOTS) {
            return Optional.empty();
        }
        Object slots = LongStream.rangeClosed(from.commits() + 1, to.commits())
                .mapToObj(RecentChanges::slotOf)
                .toArray(Integer[]::new);
        List<Noted> found = database.jdbc()
                .query(
                        "SELECT commits, hash, row_keys FROM recent_change WHERE slot = ANY(?) AND commits > ? AND commits <= ? ORDER BY commits",
                        (row, number) -> new Noted(row.getLong(1), row.getString(2), row.getString(3)),
                        slots,
                        from.commits(),
                        to.commits());
        if (found.size() < to.commits() - from.commits()
                || !found.get(found.size() - 1).hash().equals(to.hash())) {
            return Optional.empty();
        }
        return Optional.of(found.stream()
                .flatMap(noted -> Stream.of(Json.MAPPER.readValue(noted.rowKeys(), String[].class)))
                .toList());
    }

    private static int slotOf(long commits) {
        return (int) (commits % SLOTS);
    }
}
