package dev.bursar.ledger.query;

import dev.bursar.core.api.Amount;
import dev.bursar.core.query.table.Table;
import dev.bursar.core.query.table.Tables;
import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.api.AssetId;
import java.math.BigInteger;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A run of one account's entries in one asset. A busy account costs one row a batch, not one an entry.
 *
 * @param upto the place of the last
 * @param opening the balance before the first
 * @param entries a line each: how far its place and its time are past the one before, in base 36, then its type and
 *     its counterparty, which are left empty when they repeat, and its amount
 */
@Table(name = "account_entries", key = "account, asset, upto")
record EntryRow(Account account, AssetId asset, long upto, Amount opening, String entries) {
    static final int MOST_ENTRIES = 64;

    private static final int RADIX = Character.MAX_RADIX;

    static EntryRow of(Account account, List<Entry> run) {
        StringBuilder lines = new StringBuilder();
        Entry first = run.get(0);
        Entry last = blank(first.asset(), Amount.ZERO);
        for (Entry entry : run) {
            lines.append(Long.toString(entry.place() - last.place(), RADIX))
                    .append(' ')
                    .append(Long.toString(
                            entry.time().getEpochSecond() - last.time().getEpochSecond(), RADIX))
                    .append(' ')
                    .append(entry.type().equals(last.type()) ? "" : entry.type())
                    .append(' ')
                    .append(
                            entry.counterparty().equals(last.counterparty())
                                    ? ""
                                    : entry.counterparty().value())
                    .append(' ')
                    .append(entry.amount())
                    .append('\n');
            last = entry;
        }
        return new EntryRow(
                account, first.asset(), last.place(), first.balance().minus(first.amount()), lines.toString());
    }

    /** The account's entries past a place, oldest first. */
    static Stream<Entry> after(long place, Account account, AssetId asset, int limit, Tables tables) {
        return tables
                .from(EntryRow.class)
                .where(EntryRow::account)
                .is(account)
                .where(EntryRow::asset)
                .is(asset)
                .where(EntryRow::upto)
                .isAbove(place)
                .first(EntryRow::upto, limit)
                .stream()
                .flatMap(row -> row.unpacked().stream())
                .filter(entry -> entry.place() > place)
                .limit(limit);
    }

    private List<Entry> unpacked() {
        List<Entry> run = new ArrayList<>();
        Entry last = blank(asset, opening);
        for (String line : entries.lines().toList()) {
            String[] parts = line.split(" ", -1);
            Amount amount = new Amount(new BigInteger(parts[4]));
            last = new Entry(
                    last.place() + Long.parseLong(parts[0], RADIX),
                    last.time().plusSeconds(Long.parseLong(parts[1], RADIX)),
                    parts[2].isEmpty() ? last.type() : parts[2],
                    asset,
                    parts[3].isEmpty() ? last.counterparty() : new Account(parts[3]),
                    amount,
                    last.balance().plus(amount));
            run.add(last);
        }
        return run;
    }

    private static Entry blank(AssetId asset, Amount balance) {
        return new Entry(0, Instant.EPOCH, "", asset, Account.WORLD, Amount.ZERO, balance);
    }
}
