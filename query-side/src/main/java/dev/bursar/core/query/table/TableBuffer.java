package dev.bursar.core.query.table;

import dev.bursar.core.log.Dialect;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;

/** One table's unwritten changes, and the rows most recently used. */
final class TableBuffer {
    private static final int PENDING_ROWS = 5_000;
    private static final int CACHED_ROWS = 2_500;
    private static final int KEYS_PER_QUERY = 500;

    private final TableShape table;
    private final JdbcTemplate jdbc;
    private final Dialect dialect;
    private final List<Object> appended = new ArrayList<>();
    private final Map<List<Object>, Optional<Object>> changed = new LinkedHashMap<>();
    private final Map<List<Object>, Optional<Object>> recent = new LinkedHashMap<>(16, 0.75f, true);

    TableBuffer(TableShape table, JdbcTemplate jdbc, Dialect dialect) {
        this.table = table;
        this.jdbc = jdbc;
        this.dialect = dialect;
    }

    @Nullable
    Object find(List<Object> key) {
        Optional<Object> row = changed.getOrDefault(key, recent.get(key));
        if (row == null) {
            flushAppended();
            row = jdbc
                    .query(
                            table.select() + " WHERE " + table.keyCondition(),
                            (found, number) -> table.read(found),
                            key.toArray())
                    .stream()
                    .findFirst();
            remember(key, row);
        }
        return row.orElse(null);
    }

    /** The rows that have these keys, in few trips. The key's first column must be text, and few rows may share a value of it. */
    List<Object> findAll(List<List<Object>> keys) {
        List<Object> rows = new ArrayList<>();
        List<List<Object>> unknown = new ArrayList<>();
        for (List<Object> key : keys) {
            Optional<Object> row = changed.getOrDefault(key, recent.get(key));
            if (row == null) {
                unknown.add(key);
            } else {
                row.ifPresent(rows::add);
            }
        }
        for (int from = 0; from < unknown.size(); from += KEYS_PER_QUERY) {
            rows.addAll(fetch(Set.copyOf(unknown.subList(from, Math.min(unknown.size(), from + KEYS_PER_QUERY)))));
        }
        return rows;
    }

    private List<Object> fetch(Set<List<Object>> keys) {
        flushAppended();
        Object firsts = keys.stream().map(key -> (String) key.get(0)).distinct().toArray(String[]::new);
        return jdbc
                .query(
                        table.select() + " WHERE " + table.key().get(0).name() + " = ANY(?)",
                        (found, number) -> table.read(found),
                        firsts)
                .stream()
                .filter(row -> keys.contains(table.keyOf(row)))
                .toList();
    }

    void put(Object row) {
        change(table.keyOf(row), Optional.of(row));
    }

    void remove(List<Object> key) {
        change(key, Optional.empty());
    }

    void append(Object row) {
        if (!recent.isEmpty()) {
            recent.remove(table.keyOf(row));
        }
        appended.add(row);
        if (appended.size() >= PENDING_ROWS) {
            flushAppended();
        }
    }

    void flush() {
        flushAppended();
        if (changed.isEmpty()) {
            return;
        }
        List<Object> rows = changed.values().stream().flatMap(Optional::stream).toList();
        List<Object[]> removed = changed.entrySet().stream()
                .filter(row -> row.getValue().isEmpty())
                .map(row -> row.getKey().toArray())
                .toList();
        if (!rows.isEmpty()) {
            write(rows, true);
        }
        if (!removed.isEmpty()) {
            jdbc.batchUpdate("DELETE FROM " + table.name() + " WHERE " + table.keyCondition(), removed);
        }
        changed.forEach(this::remember);
        changed.clear();
    }

    private void flushAppended() {
        if (!appended.isEmpty()) {
            write(appended, false);
            appended.clear();
        }
    }

    /** PostgreSQL takes a column at a time, which makes it one statement, planned once, whatever the number of rows. */
    private void write(List<Object> rows, boolean replacing) {
        List<String> columns = TableShape.names(table.columns());
        List<String> key = TableShape.names(table.key());
        if (dialect == Dialect.POSTGRESQL) {
            jdbc.update(
                    table.insertArrays() + (replacing ? Dialect.onConflict(columns, key) : ""),
                    statement -> table.bindArrays(statement, rows));
        } else {
            jdbc.batchUpdate(
                    replacing ? dialect.upsert(table.name(), columns, key) : dialect.insert(table.name(), columns),
                    rows,
                    PENDING_ROWS,
                    table::bind);
        }
    }

    private void change(List<Object> key, Optional<Object> row) {
        changed.put(key, row);
        if (changed.size() >= PENDING_ROWS) {
            flush();
        }
    }

    private void remember(List<Object> key, Optional<Object> row) {
        recent.put(key, row);
        if (recent.size() > CACHED_ROWS) {
            recent.remove(recent.keySet().iterator().next());
        }
    }
}
