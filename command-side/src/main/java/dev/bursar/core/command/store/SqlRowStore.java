package dev.bursar.core.command.store;

import dev.bursar.core.command.index.RowStore;
import dev.bursar.core.command.index.RowTable;
import dev.bursar.core.log.Dialect;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Component;

@Component
public final class SqlRowStore implements RowStore {
    /** H2's arrays hold at most 65,536. */
    private static final int KEYS_PER_QUERY = 10_000;

    private final JdbcTemplate jdbc;
    private final Dialect dialect;

    public SqlRowStore(Database database) {
        jdbc = database.jdbc();
        dialect = database.dialect();
    }

    @Override
    public Map<String, String> read(RowTable table, Collection<String> keys) {
        Map<String, String> rows = new HashMap<>();
        String[] all = keys.toArray(String[]::new);
        for (int from = 0; from < all.length; from += KEYS_PER_QUERY) {
            Object some = Arrays.copyOfRange(all, from, Math.min(all.length, from + KEYS_PER_QUERY));
            readInto(rows, "SELECT row_key, json FROM " + table.table() + " WHERE row_key = ANY(?)", some);
        }
        return rows;
    }

    @Override
    public NavigableMap<String, String> readBetween(RowTable table, String after, String before, int limit) {
        NavigableMap<String, String> rows = new TreeMap<>();
        readInto(
                rows,
                "SELECT row_key, json FROM " + table.table()
                        + " WHERE row_key > ? AND row_key < ? ORDER BY row_key LIMIT " + limit,
                after,
                before);
        return rows;
    }

    @Override
    public void write(RowTable table, Map<String, String> rows, Collection<String> removed) {
        if (!rows.isEmpty() && dialect == Dialect.POSTGRESQL) {
            // Arrays make it one statement, planned once, whatever the number of rows.
            jdbc.update(
                    "INSERT INTO " + table.table()
                            + " SELECT * FROM unnest(?, ?) ON CONFLICT (row_key) DO UPDATE SET json = EXCLUDED.json",
                    rows.keySet().toArray(String[]::new),
                    rows.values().toArray(String[]::new));
        } else if (!rows.isEmpty()) {
            String upsert = dialect.upsert(table.table(), List.of("row_key", "json"), List.of("row_key"));
            jdbc.batchUpdate(upsert, rows.entrySet(), KEYS_PER_QUERY, (statement, row) -> {
                statement.setString(1, row.getKey());
                statement.setString(2, row.getValue());
            });
        }
        if (!removed.isEmpty()) {
            jdbc.batchUpdate(
                    "DELETE FROM " + table.table() + " WHERE row_key = ?",
                    removed,
                    KEYS_PER_QUERY,
                    (statement, key) -> statement.setString(1, key));
        }
    }

    public void clear(RowTable table) {
        jdbc.execute("TRUNCATE TABLE " + table.table());
    }

    private void readInto(Map<String, String> rows, String sql, Object... arguments) {
        jdbc.query(
                sql,
                row -> {
                    rows.put(row.getString(1), row.getString(2));
                },
                arguments);
    }
}
