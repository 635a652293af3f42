package dev.bursar.ledger.query;

import static dev.bursar.governance.api.GovernanceError.AccountNotFound;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Page;
import dev.bursar.core.api.Refusal;
import dev.bursar.core.api.Who;
import dev.bursar.core.catalog.EventCatalog;
import dev.bursar.core.log.EventLog;
import dev.bursar.core.log.Reader;
import dev.bursar.core.query.Views;
import dev.bursar.core.query.table.Paging;
import dev.bursar.feed.query.ReadableEvents;
import dev.bursar.governance.query.MultisigQueries;
import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.api.AccountBalances;
import dev.bursar.ledger.api.AccountSummary;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.ledger.api.LedgerQuery.GetAccount;
import dev.bursar.ledger.api.LedgerQuery.GetAccountSummary;
import dev.bursar.ledger.api.LedgerQuery.GetShortfall;
import dev.bursar.ledger.api.LedgerQuery.ListEntries;
import dev.bursar.ledger.api.Shortfall;
import dev.bursar.ledger.api.StatementEntry;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.axonframework.queryhandling.QueryHandler;
import org.springframework.stereotype.Component;

@Component
final class AccountQueries {

    private final Map<String, AccountReaders> kinds;

    private final EventLog log;
    private final EventCatalog events;

    AccountQueries(List<AccountReaders> kinds, EventLog log, EventCatalog events) {
        this.log = log;
        this.events = events;
        this.kinds = kinds.stream().collect(Collectors.toUnmodifiableMap(AccountReaders::accountKind, kind -> kind));
    }

    @QueryHandler
    AccountBalances handle(GetAccount query, Reader reader, Views views) {
        requireReads(query.id(), reader, views);
        Long position = query.asOf() == null ? null : log.positionAt(query.asOf());
        AccountBalances account = new AccountBalances(query.id(), new TreeMap<>(), new TreeMap<>());
        held(query.id(), views).forEach(row -> {
            account.balances()
                    .put(row.asset().value(), position == null ? row.balance() : Balances.at(position, row, views));
            account.decimals()
                    .put(
                            row.asset().value(),
                            views.get(AssetRow.class, row.asset()).decimals());
        });
        return account;
    }

    @QueryHandler
    Page<StatementEntry> handle(ListEntries query, Reader reader, Views views, Paging paging) {
        requireReads(query.id(), reader, views);
        Stream<AssetId> assets = query.asset() == null
                ? held(query.id(), views).map(BalanceRow::asset)
                : Stream.of(views.existing(AssetRow.class, query.asset()).id());
        var window = AccountHistory.Window.of(
                PositionSpan.of(query.from(), query.to(), query.zone(), log), query.order(), paging.afterNumber());
        Stream<Entry> entries = assets.map(asset -> new AccountHistory(query.id(), asset, views))
                .flatMap(history -> (isShared(query.id(), reader)
                                ? shared(history, reader, views).entries(window, query.reference(), paging.limit() + 1)
                                : history.entries(window, query.reference(), paging.limit() + 1))
                        .stream())
                .sorted(window.sorting());
        boolean whole = readsEveryEntry(query.id(), reader, views);
        return paging.page(entries, Entry::place).map(entry -> entry.view(whole));
    }

    @QueryHandler
    AccountSummary handle(GetAccountSummary query, Reader reader, Views views) {
        requireReads(query.id(), reader, views);
        reader.requireTakesPart(
                readsEveryEntry(query.id(), reader, views),
                "the sum of others' entries in " + query.id().value());
        views.existing(AssetRow.class, query.asset());
        PositionSpan span = PositionSpan.of(query.from(), query.to(), query.zone(), log);
        AccountHistory history = new AccountHistory(query.id(), query.asset(), views);
        Turnovers before = history.turnoversAt(span.after());
        Turnovers after = history.turnoversAt(span.last());
        List<AccountSummary.TypeMovement> byType = new ArrayList<>();
        for (String type : after.names()) {
            Turnover moved = after.of(type).minus(before.of(type));
            if (!moved.equals(Turnover.NONE)) {
                byType.add(new AccountSummary.TypeMovement(type, moved.in(), moved.out()));
            }
        }
        Turnover moved = after.total().minus(before.total());
        return new AccountSummary(
                query.id(),
                query.asset(),
                new Amount(before.total().net()),
                moved.in(),
                moved.out(),
                new Amount(after.total().net()),
                byType);
    }

    @QueryHandler
    Shortfall handle(GetShortfall query, Reader reader, Views views) {
        requireReads(query.id(), reader, views);
        views.existing(AssetRow.class, query.asset());
        return new Shortfall(query.id(), query.asset(), Balances.shortfall(query.id(), query.asset(), views));
    }

    private void requireReads(Account account, Reader reader, Views views) {
        if (account.equals(Account.WORLD) || account.equals(Account.TREASURY)) {
            reader.requireTakesPart(
                    reader.has(Who.TREASURER)
                            || (account.equals(Account.TREASURY) && MultisigQueries.isOwner(reader, views)),
                    "the account " + account.value());
        } else {
            Refusal.unlessNull(
                            kinds.get(account.kind()), AccountNotFound, "No account is of the kind %s.", account.kind())
                    .requireReadsAccount(account.ownerId(), reader, views);
        }
    }

    private boolean isShared(Account account, Reader reader) {
        AccountReaders kind = kinds.get(account.kind());
        return kind != null && kind.isShared() && !reader.readsEverything();
    }

    private boolean readsEveryEntry(Account account, Reader reader, Views views) {
        return !isShared(account, reader)
                || held(account, views)
                        .noneMatch(row -> shared(new AccountHistory(account, row.asset(), views), reader, views)
                                .hidesAny());
    }

    private SharedHistory shared(AccountHistory history, Reader reader, Views views) {
        return new SharedHistory(history, () -> new ReadableEvents(reader, views, log, events));
    }

    private static Stream<BalanceRow> held(Account account, Views views) {
        return views.from(BalanceRow.class)
                .where(BalanceRow::account)
                .is(account)
                .all(BalanceRow::asset);
    }
}
