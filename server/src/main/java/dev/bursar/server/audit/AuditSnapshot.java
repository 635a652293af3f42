package dev.bursar.server.audit;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.bursar.core.api.CommonError;
import dev.bursar.core.api.Refusal;
import dev.bursar.core.command.index.RowTable;
import dev.bursar.core.command.store.Database;
import dev.bursar.core.command.store.Head;
import dev.bursar.core.command.store.SqlLog;
import dev.bursar.core.command.store.SqlRowStore;
import dev.bursar.core.log.Dialect;
import dev.bursar.core.query.table.TableShape;
import dev.bursar.ledger.query.BalanceRow;
import dev.bursar.ledger.query.LedgerReadModel;
import dev.bursar.server.audit.Sheet.Cell;
import dev.bursar.server.support.Progress;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.sql.DataSource;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.support.JdbcTransactionManager;
import org.springframework.transaction.TransactionDefinition;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * All that writes can change, copied in one transaction that locks no row. The log up to the head never changes, so
 * it is read afterwards, at leisure.
 *
 * @param pastHead the position of an event that the head does not count
 * @param sides those that have balances: one that is starting again from nothing has none
 */
record AuditSnapshot(Head head, Optional<Long> pastHead, List<StoredBalances> sides) {
    private static final int PAGE = 2_000;
    private static final String WRITE_SIDE_PREFIX = "balance ";
    private static final Pattern REBUILT_UP_TO = Pattern.compile("\"upTo\":([0-9]{1,18})");
    private static final String LEDGER_MODEL = LedgerReadModel.NAME;

    static AuditSnapshot take(DataSource store, Dialect dialect, Scratch scratch, Progress progress) {
        Database database = new Database(store, dialect);
        JdbcTemplate jdbc = new JdbcTemplate(store);
        TransactionTemplate transaction = new TransactionTemplate(new JdbcTransactionManager(store));
        // H2's REPEATABLE READ fixes each table only when it is first read.
        transaction.setIsolationLevel(
                dialect == Dialect.H2
                        ? TransactionDefinition.ISOLATION_SERIALIZABLE
                        : TransactionDefinition.ISOLATION_REPEATABLE_READ);
        long clearings = ledgerModel(jdbc).clearings();
        AuditSnapshot snapshot = transaction.execute(status -> {
            Head head = SqlLog.headOf(database);
            List<StoredBalances> sides = new ArrayList<>();
            progress.begin("Reading the write side", Progress.UNKNOWN);
            sides.add(writeSide(new SqlRowStore(database), head, scratch, progress));
            long projected = Math.min(ledgerModel(jdbc).position(), head.position());
            // At position 0 a rebuild may not yet have emptied the tables.
            if (projected > 0) {
                progress.begin("Reading the read side", Progress.UNKNOWN);
                sides.add(new StoredBalances("read side", projected, readSide(jdbc, scratch, progress)));
            }
            return new AuditSnapshot(head, new StoredEvents(store).firstAfter(head.position()), sides);
        });
        // Emptying a table does not respect snapshots.
        Refusal.require(
                ledgerModel(jdbc).clearings() == clearings,
                CommonError.ReadModelBehind,
                "A rebuild of the read model %s began meanwhile. Try again.",
                LEDGER_MODEL);
        return requireNonNull(snapshot);
    }

    private record LedgerModel(long position, long clearings) {}

    /** A stopped store may be in format 1, which does not count clearings. */
    private static LedgerModel ledgerModel(JdbcTemplate jdbc) {
        return jdbc.queryForList("SELECT * FROM projection WHERE name = ?", LEDGER_MODEL).stream()
                .map(row -> new LedgerModel((Long) requireNonNull(row.get("position")), (Long)
                        requireNonNullElse(row.get("clearings"), 0L)))
                .findFirst()
                .orElse(new LedgerModel(0, 0));
    }

    private static StoredBalances writeSide(SqlRowStore rows, Head head, Scratch scratch, Progress progress) {
        Sheet sheet = new Sheet(scratch, "write side");
        long copied = 0;
        for (String after = WRITE_SIDE_PREFIX; ; ) {
            NavigableMap<String, String> page = rows.readBetween(RowTable.DERIVED, after, "balance!", PAGE);
            page.forEach((key, json) ->
                    sheet.set(Cell.parse(key.substring(WRITE_SIDE_PREFIX.length())), json.replace("\"", "")));
            scratch.spill();
            copied += page.size();
            progress.reach(copied);
            if (page.size() < PAGE) {
                return new StoredBalances("write side", indexedUpTo(rows, head), sheet);
            }
            after = page.lastKey();
        }
    }

    /** The head, unless the store was stopped while its indexes were being rebuilt. */
    private static long indexedUpTo(SqlRowStore rows, Head head) {
        Matcher rebuild = REBUILT_UP_TO.matcher(
                rows.read(RowTable.DERIVED, List.of("indexes")).getOrDefault("indexes", ""));
        return rebuild.find() ? Math.min(Long.parseLong(rebuild.group(1)), head.position()) : head.position();
    }

    private static Sheet readSide(JdbcTemplate jdbc, Scratch scratch, Progress progress) {
        Sheet sheet = new Sheet(scratch, "read side");
        long copied = 0;
        for (Cell after = new Cell("", ""); ; ) {
            List<Map.Entry<Cell, String>> page = jdbc.query(
                    "SELECT account, asset, balance FROM "
                            + TableShape.of(BalanceRow.class).name()
                            + " WHERE account >= ? AND (account > ? OR asset > ?) ORDER BY account, asset LIMIT "
                            + PAGE,
                    (row, number) -> Map.entry(new Cell(row.getString(1), row.getString(2)), row.getString(3)),
                    after.account(),
                    after.account(),
                    after.asset());
            page.forEach(row -> sheet.set(row.getKey(), row.getValue()));
            scratch.spill();
            copied += page.size();
            progress.reach(copied);
            if (page.size() < PAGE) {
                return sheet;
            }
            after = page.get(PAGE - 1).getKey();
        }
    }
}
