package dev.bursar.ledger.query;

import dev.bursar.core.api.Amount;
import dev.bursar.core.query.table.Select;
import dev.bursar.core.query.table.Table;
import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.api.AssetId;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * What an account holds of one asset.
 *
 * @param holding the account and the asset as one text, which lists page by
 * @param opened the position of the first entry
 * @param changed the position of the last
 * @param emptied that of the entry that left the balance at 0, or else past every position
 * @param byType its {@link Turnovers}
 */
@Table(
        name = "account_balance",
        key = "account, asset",
        indexes = {"holding", "emptied, holding", "asset, emptied, holding"})
public record BalanceRow(
        Account account,
        AssetId asset,
        Amount balance,
        String holding,
        long opened,
        long changed,
        long emptied,
        String byType) {
    /** It sorts before every character of an id. */
    private static final char SEPARATOR = ' ';

    static BalanceRow opening(Account account, AssetId asset, long position) {
        return new BalanceRow(
                account,
                asset,
                Amount.ZERO,
                account.value() + SEPARATOR + asset.value(),
                position,
                position,
                position,
                "");
    }

    /** Keeps the accounts of one kind. Their holdings start alike, so that is a range of an index. */
    static Select<BalanceRow> ofKind(String kind, Select<BalanceRow> rows) {
        char next =
                Account.WORLD.value().equals(kind) || Account.TREASURY.value().equals(kind) ? SEPARATOR : ':';
        return rows.where(BalanceRow::holding)
                .isAbove(kind + next)
                .where(BalanceRow::holding)
                .isBelow(kind + (char) (next + 1));
    }

    /**
     * The next rows that were not empty for good at a position. Those that hold money now and those emptied since are read
     * apart, so that neither read passes the accounts that were closed earlier.
     */
    static List<BalanceRow> notClosedBy(long position, String cursor, int limit, Supplier<Select<BalanceRow>> rows) {
        return Stream.of(
                        rows.get().where(BalanceRow::emptied).is(Long.MAX_VALUE),
                        rows.get()
                                .where(BalanceRow::emptied)
                                .isAbove(position)
                                .where(BalanceRow::emptied)
                                .isBelow(Long.MAX_VALUE))
                .flatMap(some ->
                        some.where(BalanceRow::holding).isAbove(cursor).first(BalanceRow::holding, limit).stream())
                .sorted(Comparator.comparing(BalanceRow::holding))
                .limit(limit)
                .toList();
    }

    BalanceRow after(Entry last, Turnovers turnovers) {
        return new BalanceRow(
                account,
                asset,
                last.balance(),
                holding,
                opened,
                last.position(),
                last.balance().isZero() ? last.position() : Long.MAX_VALUE,
                turnovers.packed());
    }
}
