package dev.bursar.vault.console;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Event;
import dev.bursar.core.catalog.EventCatalog;
import dev.bursar.core.console.Lookup;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.screen.Chart;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.api.AccountBalances;
import dev.bursar.ledger.api.AccountSummary;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.ledger.api.Shortfall;
import dev.bursar.ledger.api.StatementEntry;
import dev.bursar.ledger.api.StatementOrder;
import dev.bursar.vault.api.VaultEvent.VaultCharged;
import dev.bursar.vault.api.VaultEvent.VaultDeducted;
import dev.bursar.vault.api.VaultEvent.VaultRefunded;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The ledger's side of a vault or a pool. */
record UsageAccount(Visit visit, Account account, AssetId asset) {
    static final Duration LATELY = Duration.ofDays(30);
    private static final int MOST_STEPS = 100;
    private static final int SAMPLES = 24;

    static boolean is(Class<? extends Event> event, String type) {
        return EventCatalog.typeOf(event).value().equals(type);
    }

    static boolean isBilled(String type) {
        return is(VaultCharged.class, type) || is(VaultDeducted.class, type);
    }
    /** What usage brought in, less refunds. For a vault that is below zero. */
    static BigInteger earned(AccountSummary summary) {
        return summary.byType().stream()
                .filter(moved -> isBilled(moved.type()) || is(VaultRefunded.class, moved.type()))
                .map(moved -> moved.moneyIn().subtract(moved.moneyOut()))
                .reduce(BigInteger.ZERO, BigInteger::add);
    }

    Lookup<StatementEntry> entries() {
        return query("/entries", StatementEntry.class);
    }

    Lookup<StatementEntry> latest() {
        return entries().with("order", StatementOrder.desc);
    }

    Lookup<AccountSummary> summary() {
        return query("/summary", AccountSummary.class);
    }

    Optional<BigInteger> earnedLately() {
        return summary().with("from", visit.now().minus(LATELY)).ifReadable().map(UsageAccount::earned);
    }

    Amount shortfall() {
        return query("/shortfall", Shortfall.class)
                .ifReadable()
                .map(Shortfall::amount)
                .orElse(Amount.ZERO);
    }

    Shown money(BigInteger minor) {
        return visit.show().money(minor, asset);
    }

    Instant timeOfFirst(Lookup<StatementEntry> list) {
        return list.first(1).stream().map(StatementEntry::time).findFirst().orElse(visit.now());
    }
    /** Every step of a short history, and even samples of a long one. */
    Chart balanceChart() {
        List<StatementEntry> steps = entries().first(MOST_STEPS + 1);
        boolean whole = steps.size() <= MOST_STEPS;
        Chart chart = Chart.overTime(whole ? Chart.Kind.steps : Chart.Kind.line, "Balance");
        NavigableMap<Instant, Amount> balances = new TreeMap<>();
        if (whole) {
            steps.forEach(entry ->
                    Optional.ofNullable(entry.balance()).ifPresent(balance -> balances.put(entry.time(), balance)));
            if (!balances.isEmpty()) {
                balances.putIfAbsent(visit.now(), balances.lastEntry().getValue());
            }
        } else {
            Instant start = steps.get(0).time();
            long span = Duration.between(start, visit.now()).toSeconds();
            IntStream.rangeClosed(0, SAMPLES)
                    .mapToObj(sample -> start.plusSeconds(span * sample / SAMPLES))
                    .forEach(time -> balances.put(time, balanceAt(time)));
        }
        if (balances.size() > 1) {
            balances.forEach((time, balance) -> chart.add(time, visit.show().time(time), money(balance.value())));
        }
        return chart;
    }

    private Amount balanceAt(Instant time) {
        return visit.query("/accounts/" + account.value(), AccountBalances.class)
                .with("asOf", time)
                .one()
                .balances()
                .getOrDefault(asset.value(), Amount.ZERO);
    }

    private <T> Lookup<T> query(String part, Class<T> type) {
        return visit.query("/accounts/" + account.value() + part, type).with("asset", asset);
    }
}
