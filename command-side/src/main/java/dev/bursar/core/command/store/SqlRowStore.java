package dev.bursar.core.command.store;

import dev.bursar.core.command.index.RowStore;
import dev.bursar.core.command.index.RowTable;
import dev.bursar.core.log.Dialect;
import java.util.ArrayList;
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

    private static final List<String> COLUMNS = List.of("row_key", "json");
    private static final List<String> KEY = List.of("row_key");
    private static final String REPLACING = Dialect.onConflict(COLUMNS, KEY);

    private final Database database;
    private final JdbcTemplate jdbc;
    private final Dialect dialect;

    public SqlRowStore(Database database) {
        this.database = database;
        jdbc = database.jdbc();
        dialect = database.dialect();
    }

    @Override
    public Map<String, String> read(RowTable table, Collection<String> keys) {
        Map<String, String> rows = new HashMap<>();
        for (String[] some : inArrays(keys)) {
            readInto(rows, "SELECT row_key, json FROM " + table.table() + " WHERE row_key = ANY(?)", (Object) some);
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
        insert(table, rows, true);
        for (String[] some : inArrays(removed)) {
            database.write("DELETE FROM " + table.table() + " WHERE row_key = ANY(?)", (Object) some);
        }
    }

    @Override
    public void add(RowTable table, Map<String, String> rows) {
        insert(table, rows, false);
    }

    public void clear(RowTable table) {
        jdbc.execute("TRUNCATE TABLE " + table.table());
    }

    private void insert(RowTable table, Map<String, String> rows, boolean replacing) {
        if (rows.isEmpty()) {
            return;
        }
        if (dialect == Dialect.POSTGRESQL) {
            // Arrays make it one statement, planned once, whatever the number of rows.
            database.write(
                    "INSERT INTO " + table.table() + " SELECT * FROM unnest(?, ?)" + (replacing ? REPLACING : ""),
                    rows.keySet().toArray(String[]::new),
                    rows.values().toArray(String[]::new));
            return;
        }
        String sql = replacing ? dialect.upsert(table.table(), COLUMNS, KEY) : dialect.insert(table.table(), COLUMNS);
        jdbc.batchUpdate(sql, rows.entrySet(), KEYS_PER_QUERY, (statement, row) -> {
            statement.setString(1, row.getKey());
            statement.setString(2, row.getValue());
        });
    }

    private static List<String[]> inArrays(Collection<String> keys) {
        String[] all = keys.toArray(String[]::new);
        List<String[]> arrays = new ArrayList<>();
        for (int from = 0; from < all.length; from += KEYS_PER_QUERY) {
            arrays.add(Arrays.copyOfRange(all, from, Math.min(all.length, from + KEYS_PER_QUERY)));
        }
        return arrays;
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
