package dev.bursar.ledger.query;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bursar.core.api.Amount;
import dev.bursar.core.query.table.Table;
import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.api.AssetId;
import java.math.BigInteger;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/**
 * A run of one account's entries in one asset. A busy account costs one row a batch, not one an entry.
 *
 * @param upto the place of the last
 * @param opening the balance before the first
 * @param byType the account's {@link Turnovers} before the first
 * @param entries a line each: how far its place and its time are past the one before, in base 36; its type, its source
 *     and its counterparty, which are left empty when they repeat; its amount; and its reference, escaped, if it has one
 */
@Table(name = "account_entries", key = "account, asset, upto")
record EntryRow(Account account, AssetId asset, long upto, Amount opening, String byType, String entries) {
    static final int MOST_ENTRIES = 64;

    private static final int RADIX = Character.MAX_RADIX;

    /** Adds an entry's line. The first of a run follows a {@link #blank} one. */
    static void pack(Entry entry, Entry last, StringBuilder lines) {
        Entry.Origin origin = entry.origin();
        lines.append(Long.toString(entry.place() - last.place(), RADIX))
                .append(' ')
                .append(Long.toString(
                        origin.time().getEpochSecond() - last.origin().time().getEpochSecond(), RADIX))
                .append(' ')
                .append(unlessRepeated(origin.type(), last.origin().type()))
                .append(' ')
                .append(unlessRepeated(origin.source(), last.origin().source()))
                .append(' ')
                .append(unlessRepeated(
                        entry.counterparty().value(), last.counterparty().value()))
                .append(' ')
                .append(entry.amount());
        if (origin.reference() != null) {
            lines.append(' ').append(URLEncoder.encode(origin.reference(), UTF_8));
        }
        lines.append('\n');
    }

    List<Entry> unpacked() {
        List<Entry> run = new ArrayList<>();
        Entry last = blank(asset, opening);
        for (String line : entries.lines().toList()) {
            String[] parts = line.split(" ", -1);
            Amount amount = new Amount(new BigInteger(parts[5]));
            last = new Entry(
                    last.place() + Long.parseLong(parts[0], RADIX),
                    new Entry.Origin(
                            last.origin().time().plusSeconds(Long.parseLong(parts[1], RADIX)),
                            parts[2].isEmpty() ? last.origin().type() : parts[2],
                            parts[3].isEmpty() ? last.origin().source() : parts[3],
                            parts.length > 6 ? URLDecoder.decode(parts[6], UTF_8) : null),
                    asset,
                    parts[4].isEmpty() ? last.counterparty() : new Account(parts[4]),
                    amount,
                    last.balance().plus(amount));
            run.add(last);
        }
        return run;
    }

    private static String unlessRepeated(String text, String before) {
        return text.equals(before) ? "" : text;
    }

    static Entry blank(AssetId asset, Amount balance) {
        return new Entry(0, new Entry.Origin(Instant.EPOCH, "", "", null), asset, Account.WORLD, Amount.ZERO, balance);
    }
}
