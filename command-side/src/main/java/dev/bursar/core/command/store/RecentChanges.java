package dev.bursar.core.command.store;

import dev.bursar.core.catalog.Json;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.LongStream;
import org.springframework.stereotype.Component;
import tools.jackson.core.type.TypeReference;

/**
 * What the last commits made of the rows that nodes cache, so that one whose turn it is to write keeps its cache. A
 * commit need not be noted: whoever misses one forgets all rows.
 */
@Component
public final class RecentChanges {
    private static final int SLOTS = 64;
    private static final int MOST_CHARS = 64 << 10;
    private static final TypeReference<Map<String, String>> ROWS = new TypeReference<>() {};

    private record Noted(long commits, String hash, String rows) {}

    private final Database database;
    private final String upsert;

    RecentChanges(Database database) {
        this.database = database;
        upsert =
                database.dialect().upsert("recent_change", List.of("slot", "commits", "hash", "json"), List.of("slot"));
    }

    /** In the transaction that makes this the head. */
    public void note(Head head, Map<String, String> rows) {
        if (rows.entrySet().stream()
                        .mapToLong(row ->
                                (long) row.getKey().length() + row.getValue().length())
                        .sum()
                <= MOST_CHARS) {
            database.write(
                    upsert, slotOf(head.commits()), head.commits(), head.hash(), Json.MAPPER.writeValueAsString(rows));
        }
    }

    /** Empty unless every commit between the two heads was noted. */
    public Optional<Map<String, String>> between(Head from, Head to) {
        if (to.commits() - from.commits() > SLOTS) {
            return Optional.empty();
        }
        Object slots = LongStream.rangeClosed(from.commits() + 1, to.commits())
                .mapToObj(RecentChanges::slotOf)
                .toArray(Integer[]::new);
        List<Noted> found = database.jdbc()
                .query(
                        "SELECT commits, hash, json FROM recent_change WHERE slot = ANY(?) AND commits > ? AND commits <= ? ORDER BY commits",
                        (row, number) -> new Noted(row.getLong(1), row.getString(2), row.getString(3)),
                        slots,
                        from.commits(),
                        to.commits());
        if (found.size() < to.commits() - from.commits()
                || !found.get(found.size() - 1).hash().equals(to.hash())) {
            return Optional.empty();
        }
        Map<String, String> rows = new HashMap<>();
        found.forEach(noted -> rows.putAll(Json.MAPPER.readValue(noted.rows(), ROWS)));
        return Optional.of(rows);
    }

    private static int slotOf(long commits) {
        return (int) (commits % SLOTS);
    }
}
