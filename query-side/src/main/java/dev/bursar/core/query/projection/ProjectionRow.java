package dev.bursar.core.query.projection;

import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;

/**
 * Where a read model stands, as every node sees it.
 *
 * @param rebuilds how many requests to rebuild it have been taken up
 * @param rebuildUntil the head when it was last cleared; until it is back there, it answers no query
 * @param error why its last batch failed, if it did
 */
public record ProjectionRow(
        String name,
        long position,
        long rebuilds,
        long rebuildUntil,
        @Nullable String error) {
    public static Map<String, ProjectionRow> readAll(JdbcTemplate jdbc) {
        return jdbc
                .query(
                        "SELECT name, position, rebuilds, rebuild_until, error FROM projection",
                        (row, number) -> new ProjectionRow(
                                row.getString(1), row.getLong(2), row.getLong(3), row.getLong(4), row.getString(5)))
                .stream()
                .collect(Collectors.toMap(ProjectionRow::name, row -> row));
    }

    public boolean isRebuilding() {
        return position < rebuildUntil;
    }
}
