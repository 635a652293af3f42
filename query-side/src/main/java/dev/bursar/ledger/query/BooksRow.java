package dev.bursar.ledger.query;

import dev.bursar.core.query.table.Table;
import dev.bursar.core.query.table.Tables;
import dev.bursar.ledger.api.AssetId;
import java.math.BigInteger;

/**
 * One asset's totals after a run of events that share their second. No time falls inside such a run, so the books at
 * any time are one row.
 *
 * @param since the position of the run's first event
 * @param byKind the {@link Turnovers} of each kind of account
 */
@Table(name = "asset_books", key = "asset, since")
record BooksRow(AssetId asset, long since, BigInteger debits, BigInteger credits, String byKind) {
    /** @param position the last of its second */
    static BooksRow at(long position, AssetId asset, Tables tables) {
        return tables
                .from(BooksRow.class)
                .where(BooksRow::asset)
                .is(asset)
                .where(BooksRow::since)
                .isAtMost(position)
                .descending()
                .first(BooksRow::since, 1)
                .stream()
                .findFirst()
                .orElseGet(() -> new BooksRow(asset, 0, BigInteger.ZERO, BigInteger.ZERO, ""));
    }
}
