package dev.bursar.ledger.query;

import dev.bursar.core.api.Amount;
import dev.bursar.core.query.table.Rows;
import dev.bursar.ledger.api.Account;
import java.util.HashSet;
import java.util.Set;

/** One account's entries in one asset as a batch goes. Each is packed at once, so that a large batch holds little. */
final class OpenRun {
    private final Rows rows;
    private final Turnovers turnovers;
    private final StringBuilder lines = new StringBuilder();
    private final Set<Integer> digests = new HashSet<>();
    private BalanceRow before;
    private Entry last;
    private int entries;

    OpenRun(BalanceRow before, Rows rows) {
        this.rows = rows;
        this.before = before;
        this.turnovers = Turnovers.unpack(before.byType());
        this.last = EntryRow.blank(before.asset(), before.balance());
    }

    Entry enter(long place, Entry.Origin origin, Account counterparty, Amount amount) {
        Entry entry = new Entry(
                place,
                origin,
                before.asset(),
                counterparty,
                amount,
                last.balance().plus(amount));
        EntryRow.pack(entry, last, lines);
        turnovers.add(origin.type(), amount);
        if (origin.reference() != null) {
            digests.add(origin.reference().hashCode());
        }
        last = entry;
        if (++entries == EntryRow.MOST_ENTRIES) {
            writeEntries();
        }
        return entry;
    }

    void close() {
        if (entries > 0) {
            writeEntries();
        }
        rows.put(before);
    }

    private void writeEntries() {
        rows.append(new EntryRow(
                before.account(), before.asset(), last.place(), before.balance(), before.byType(), lines.toString()));
        for (int digest : digests) {
            rows.append(new ReferenceRow(before.account(), before.asset(), digest, last.place()));
        }
        before = before.after(last, turnovers);
        last = EntryRow.blank(before.asset(), before.balance());
        lines.setLength(0);
        digests.clear();
        entries = 0;
    }
}
