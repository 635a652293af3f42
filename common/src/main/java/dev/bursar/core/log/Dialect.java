package dev.bursar.core.log;

import static java.util.stream.Collectors.joining;

import java.util.Collections;
import java.util.List;

/** The little SQL in which the two stores differ. */
public enum Dialect {
    H2,
    POSTGRESQL;

    public static Dialect of(String jdbcUrl) {
        return jdbcUrl.startsWith("jdbc:h2:") ? H2 : POSTGRESQL;
    }

    /** Text that sorts by code point, whatever the database's locale. */
    public String textType() {
        return this == H2 ? "VARCHAR" : "VARCHAR COLLATE \"C\"";
    }

    public String insert(String table, List<String> columns) {
        return "INSERT INTO %s (%s) VALUES (%s)".formatted(table, String.join(", ", columns), placeholders(columns));
    }

    public String upsert(String table, List<String> columns, List<String> key) {
        if (this == H2) {
            return "MERGE INTO %s (%s) KEY (%s) VALUES (%s)"
                    .formatted(table, String.join(", ", columns), String.join(", ", key), placeholders(columns));
        }
        return insert(table, columns) + onConflict(columns, key);
    }

    /** What makes a PostgreSQL insert replace the row that has its key. */
    public static String onConflict(List<String> columns, List<String> key) {
        String updates = columns.stream()
                .filter(column -> !key.contains(column))
                .map(column -> column + " = EXCLUDED." + column)
                .collect(joining(", "));
        return " ON CONFLICT (%s) DO %s"
                .formatted(String.join(", ", key), updates.isEmpty() ? "NOTHING" : "UPDATE SET " + updates);
    }

    private static String placeholders(List<String> columns) {
        return String.join(", ", Collections.nCopies(columns.size(), "?"));
    }
}
