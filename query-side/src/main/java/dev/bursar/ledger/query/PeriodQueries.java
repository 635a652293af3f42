package dev.bursar.ledger.query;

import dev.bursar.core.api.Amount;
import dev.bursar.core.query.Views;
import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.api.Asset;
import dev.bursar.ledger.api.AssetId;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.axonframework.queryhandling.QueryHandler;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** What a journal asks of the ledger. These have no routes, and name positions, so that many make one cut. */
@Component
public final class PeriodQueries {
    private static final int PAGE = 500;

    /** Where the ledger stands. The totals by kind are exact there, even in the middle of a second. */
    public record FindLedgerPosition() {}

    /** One asset, or else all that had been registered at a position. */
    public record FindAssets(@Nullable AssetId only, long upTo) {}

    public record FoundAssets(List<Asset> assets) {}

    /** A page of the balances at {@code upTo} that are not 0, or that moved after {@code since}. */
    public record FindBalances(AssetId asset, long since, long upTo, String cursor) {}

    /** The last page has no next cursor. */
    public record FoundBalances(
            Map<Account, Amount> balances, @Nullable String nextCursor) {}

    /** Each kind's balance, at a position that ends its second or where the ledger has stood. */
    public record FindKinds(AssetId asset, long position) {}

    /** The next move is the position of the asset's next posting, or {@link Long#MAX_VALUE}. */
    public record FoundKinds(Map<String, BigInteger> balances, long nextMove) {}

    /** The sum of each kind of account as it stands, from one row. The asset must exist. */
    public static Map<String, BigInteger> balancesByKind(AssetId asset, Views views) {
        views.existing(AssetRow.class, asset);
        return balancesByKind(asset, Long.MAX_VALUE, views);
    }

    private static Map<String, BigInteger> balancesByKind(AssetId asset, long position, Views views) {
        Turnovers byKind = Turnovers.unpack(BooksRow.at(position, asset, views).byKind());
        Map<String, BigInteger> balances = new TreeMap<>();
        byKind.names().forEach(kind -> balances.put(kind, byKind.of(kind).net()));
        return balances;
    }

    @QueryHandler
    Long handle(FindLedgerPosition query, Views views) {
        views.await(BalanceRow.class, views.position());
        return views.positionOf(BalanceRow.class);
    }

    @QueryHandler
    FoundAssets handle(FindAssets query, Views views) {
        AssetId only = query.only();
        Stream<AssetRow> rows = only == null
                ? views.from(AssetRow.class)
                        .where(AssetRow::position)
                        .isAtMost(query.upTo())
                        .all(AssetRow::position)
                : Stream.of(views.existing(AssetRow.class, only));
        return new FoundAssets(
                rows.map(row -> new Asset(row.id(), row.decimals())).toList());
    }

    @QueryHandler
    FoundBalances handle(FindBalances query, Views views) {
        List<BalanceRow> rows = BalanceRow.notClosedBy(
                query.since(),
                query.cursor(),
                PAGE,
                () -> views.from(BalanceRow.class)
                        .where(BalanceRow::asset)
                        .is(query.asset())
                        .where(BalanceRow::opened)
                        .isAtMost(query.upTo()));
        Map<Account, Amount> balances = new LinkedHashMap<>();
        for (BalanceRow row : rows) {
            Amount balance = Balances.at(query.upTo(), row, views);
            if (!balance.isZero() || moved(row, query.since(), query.upTo(), views)) {
                balances.put(row.account(), balance);
            }
        }
        return new FoundBalances(
                balances, rows.size() < PAGE ? null : rows.get(PAGE - 1).holding());
    }

    @QueryHandler
    FoundKinds handle(FindKinds query, Views views) {
        Map<String, BigInteger> balances = balancesByKind(query.asset(), query.position(), views);
        List<BooksRow> next = views.from(BooksRow.class)
                .where(BooksRow::asset)
                .is(query.asset())
                .where(BooksRow::since)
                .isAbove(query.position())
                .first(BooksRow::since, 1);
        return new FoundKinds(
                balances, next.isEmpty() ? Long.MAX_VALUE : next.get(0).since());
    }

    private static boolean moved(BalanceRow row, long since, long upTo, Views views) {
        if (since == upTo || row.changed() <= since) {
            return false;
        }
        AccountHistory history = new AccountHistory(row.account(), row.asset(), views);
        return row.changed() <= upTo
                || !history.turnoversAt(since)
                        .total()
                        .equals(history.turnoversAt(upTo).total());
    }
}
