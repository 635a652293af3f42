package dev.bursar.core.command.store;

import java.sql.PreparedStatement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.springframework.jdbc.core.JdbcTemplate;

/** The statements that end a transaction, gathered into one text. PostgreSQL skips the rest once one has failed. */
final class LastWrites {
    private final StringBuilder sql = new StringBuilder();
    private final List<Object> arguments = new ArrayList<>();

    void add(String statement, Object[] values) {
        sql.append(statement).append("; ");
        Collections.addAll(arguments, values);
    }

    void commit(JdbcTemplate jdbc) {
        jdbc.execute(sql + "COMMIT", (PreparedStatement all) -> {
            // Or each statement would get a cursor.
            all.setFetchSize(0);
            for (int i = 0; i < arguments.size(); i++) {
                all.setObject(i + 1, arguments.get(i));
            }
            return all.execute();
        });
    }
}
