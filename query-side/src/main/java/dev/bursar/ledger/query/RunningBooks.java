package dev.bursar.ledger.query;

import dev.bursar.core.query.table.Rows;
import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.api.AssetId;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** One asset's totals as the projection goes, which it writes down whenever a second or a batch ends. */
final class RunningBooks {
    private final Rows rows;
    private final AssetId asset;
    private final Turnovers byKind;
    private BigInteger debits;
    private BigInteger credits;

    /** The first entry that no row reflects. */
    private @Nullable Entry unwritten;

    RunningBooks(AssetId asset, Rows rows) {
        BooksRow last = BooksRow.at(Long.MAX_VALUE, asset, rows);
        this.rows = rows;
        this.asset = asset;
        byKind = Turnovers.unpack(last.byKind());
        debits = last.debits();
        credits = last.credits();
    }

    void enter(Account account, Entry entry) {
        if (unwritten == null
                || !unwritten.origin().time().equals(entry.origin().time())) {
            write();
            unwritten = entry;
        }
        BigInteger before = entry.balanceBefore().value();
        BigInteger after = entry.balance().value();
        debits = debits.add(before.min(BigInteger.ZERO)).subtract(after.min(BigInteger.ZERO));
        credits = credits.subtract(before.max(BigInteger.ZERO)).add(after.max(BigInteger.ZERO));
        byKind.add(account.kind(), entry.amount());
    }

    void write() {
        if (unwritten != null) {
            rows.append(new BooksRow(asset, unwritten.position(), debits, credits, byKind.packed()));
            unwritten = null;
        }
    }
}
