package dev.bursar.core.query.projection;

import dev.bursar.core.log.Mark;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;

/**
 * Where a read model stands, as every node sees it.
 *
 * @param rebuilds how many requests to rebuild it have been taken up
 * @param rebuildUntil the head when it was last cleared; until it is back there, it answers no query
 * @param mark a head of the log whose history it has followed
 * @param clearings how often it was cleared, on request or because the log no longer held its mark
 * @param error why its last batch failed, if it did
 */
public record ProjectionRow(
        String name,
        long position,
        long rebuilds,
        long rebuildUntil,
        @Nullable String error,
        Mark mark,
        long clearings) {
    private static final String SELECT =
            "SELECT name, position, rebuilds, rebuild_until, error, mark_position, mark_hash, clearings FROM projection";

    public static Map<String, ProjectionRow> readAll(JdbcTemplate jdbc) {
        return jdbc.query(SELECT, ProjectionRow::byName);
    }

    /** Runs a statement first, in the same round trip. Only PostgreSQL can. */
    public static Map<String, ProjectionRow> readAllAfter(String statement, JdbcTemplate jdbc) {
        return jdbc.execute(statement + "; " + SELECT, (PreparedStatement both) -> {
            both.execute();
            both.getMoreResults();
            return byName(both.getResultSet());
        });
    }

    private static Map<String, ProjectionRow> byName(ResultSet rows) throws SQLException {
        Map<String, ProjectionRow> all = new HashMap<>();
        while (rows.next()) {
            String name = rows.getString(1);
            all.put(
                    name,
                    new ProjectionRow(
                            name,
                            rows.getLong(2),
                            rows.getLong(3),
                            rows.getLong(4),
                            rows.getString(5),
                            new Mark(rows.getLong(6), rows.getString(7)),
                            rows.getLong(8)));
        }
        return all;
    }

    public boolean isRebuilding() {
        return position < rebuildUntil;
    }
}
