package dev.bursar.server.store;

import dev.bursar.server.support.Failure;
import java.util.List;
import org.springframework.jdbc.BadSqlGrammarException;
import org.springframework.jdbc.core.JdbcTemplate;

/** What a store holds. It can be asked before the store is migrated. */
public enum StoreContents {
    NOTHING,
    /** Events but no head, which only a restore that has not finished leaves. */
    HALF_RESTORED,
    BOOKS;

    private static final String ENDS =
            "SELECT position, (SELECT COUNT(*) FROM event_log WHERE position = 1) FROM log_head WHERE id = 1";

    public static StoreContents of(SqlStore store) {
        try {
            List<StoreContents> found = new JdbcTemplate(store.dataSource())
                    .query(
                            ENDS,
                            (row, number) -> row.getLong(1) > 0 ? BOOKS : row.getLong(2) > 0 ? HALF_RESTORED : NOTHING);
            return found.isEmpty() ? NOTHING : found.get(0);
        } catch (BadSqlGrammarException noTables) {
            return NOTHING;
        }
    }

    public void requireBooks(StoreSettings settings) {
        requireWhole(settings);
        if (this == NOTHING) {
            throw new Failure("There is nothing in " + settings + ". Check --bursar.data or --spring.datasource.url.");
        }
    }

    void requireWhole(StoreSettings settings) {
        if (this == HALF_RESTORED) {
            throw new Failure("A restore into " + settings + " has not finished. If it has stopped, run it again.");
        }
    }
}
