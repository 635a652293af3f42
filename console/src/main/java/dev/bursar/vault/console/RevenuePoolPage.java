package dev.bursar.vault.console;

import dev.bursar.core.api.Amount;
import dev.bursar.core.console.Lookup;
import dev.bursar.core.console.Timeline;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.screen.Action;
import dev.bursar.core.console.screen.Card;
import dev.bursar.core.console.screen.Chart;
import dev.bursar.core.console.screen.Facts;
import dev.bursar.core.console.screen.Screen;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.core.console.screen.Tone;
import dev.bursar.ledger.api.AccountSummary;
import dev.bursar.vault.api.RevenuePoolEvent.RevenuePoolDistributed;
import dev.bursar.vault.api.RevenuePoolView;
import dev.bursar.vault.api.VaultView;
import java.math.BigInteger;
import java.time.YearMonth;
import java.util.stream.IntStream;

record RevenuePoolPage(Visit visit, RevenuePoolView pool) {
    private static final int MONTHS = 12;
    private static final int VAULTS_IN_VIEW = 6;

    static RevenuePoolPage read(Visit visit, String id) {
        return new RevenuePoolPage(
                visit,
                visit.query("/revenue-pools/" + id, RevenuePoolView.class).one());
    }

    Screen screen() {
        String path = pool.id().source();
        UsageAccount account = account();
        boolean isSeller = visit.is(pool.owner());
        Lookup<VaultView> vaults = visit.query("/vaults", VaultView.class)
                .with("revenuePool", pool.id())
                .newestFirst();
        Screen screen = new Screen(visit.show().name(pool.id()).text())
                .below("Revenue pools", "/revenue-pools")
                .state(
                        !vaults.hasAny()
                                ? "No vault pays into this pool yet. A customer opens one with the pool's name."
                                : isSeller
                                        ? "What your customers' vaults have paid for calls. Pay it out to yourself or to your developers."
                                        : "What customers' vaults have paid for the APIs of "
                                                + visit.show().name(pool.owner()) + '.')
                .figure("Balance", account.money(pool.balance().value()));
        account.earnedLately().ifPresent(earned -> screen.figure("Earned in 30 days", account.money(earned)));
        account.summary()
                .ifReadable()
                .ifPresent(all -> screen.figure("Earned in all", account.money(UsageAccount.earned(all)))
                        .figure(
                                "Paid out",
                                account.money(all.byType().stream()
                                        .filter(moved -> UsageAccount.is(RevenuePoolDistributed.class, moved.type()))
                                        .map(AccountSummary.TypeMovement::moneyOut)
                                        .reduce(BigInteger.ZERO, BigInteger::add))));
        Amount shortfall = account.shortfall();
        if (shortfall.isPositive()) {
            screen.status(Shown.badge("Shortfall", Tone.BAD))
                    .alert(
                            Tone.BAD,
                            "An emergency withdrawal took %s from this pool. It pays nothing out, refunds included, until that is put back."
                                    .formatted(account.money(shortfall.value())));
        }
        return screen.next(Action.command("Pay out earnings", path + "/distribute")
                        .closedIf(pool.balance().isZero(), "The pool is empty.")
                        .closedIf(shortfall.isPositive(), "The shortfall must be put back first."))
                .otherCommandsAt(path)
                .add(new Card("Earnings by month", earnings())
                        .about("Charges less refunds, for up to 12 months. The statement goes back further."))
                .add(new RecentMovements(account, isSeller).card("Charges, refunds and payments out appear here."))
                .add(vaults.excerpt("Customers' vaults", VAULTS_IN_VIEW, new VaultLists(visit)::customers))
                .add(new PriceList(visit, pool.id()).editableCard())
                .add(new Timeline(visit).of(pool.id()).folded())
                .aside(new Card(
                        "Details",
                        new Facts()
                                .add("Seller", visit.show().name(pool.owner()))
                                .add("Asset", pool.asset().value())
                                .add(
                                        "Name to give to customers",
                                        Shown.code(pool.id().value()))));
    }

    private UsageAccount account() {
        return new UsageAccount(visit, pool.id().account(), pool.asset());
    }
    /** One month alone makes no chart. */
    private Chart earnings() {
        UsageAccount account = account();
        Chart chart = Chart.bars("Month", "Earned");
        YearMonth last = YearMonth.from(visit.now().atZone(visit.zone()));
        YearMonth first = YearMonth.from(account.timeOfFirst(account.entries()).atZone(visit.zone()));
        if (first.isBefore(last)) {
            IntStream.range(0, MONTHS)
                    .mapToObj(index -> last.minusMonths(MONTHS - 1L - index))
                    .filter(month -> !month.isBefore(first))
                    .forEach(month -> account.summary()
                            .with("from", month.atDay(1))
                            .with("to", month.atEndOfMonth())
                            .with("zone", visit.zone())
                            .ifReadable()
                            .ifPresent(summary -> chart.add(
                                    visit.show().month(month).text(), account.money(UsageAccount.earned(summary)))));
        }
        return chart;
    }
}
