package dev.bursar.ledger.console;

import dev.bursar.core.api.Who;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.screen.Task;
import dev.bursar.core.console.screen.Tone;
import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.api.Debt;
import dev.bursar.ledger.api.StatementEntry;
import dev.bursar.ledger.api.StatementOrder;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/** The visitor's own debts, and for a treasurer those of others. */
record DebtTasks(Visit visit) {
    List<Task> all() {
        List<Task> tasks = new ArrayList<>(new PartyMoney(visit, visit.party())
                .debts().stream().map(this::own).toList());
        List<Debt> debts = visit.has(Who.TREASURER)
                ? visit.query("/debts", Debt.class).newestFirst().first(Task.MOST_OF_A_KIND + 1)
                : List.of();
        debts.stream()
                .limit(Task.MOST_OF_A_KIND)
                .filter(debt -> !visit.is(debt.party()))
                .map(this::others)
                .forEach(tasks::add);
        if (debts.size() > Task.MOST_OF_A_KIND) {
            tasks.add(Task.of(
                    since(debts.get(Task.MOST_OF_A_KIND)),
                    "More parties are in debt",
                    "The list has them all, the oldest debt first.",
                    "/debts"));
        }
        return tasks;
    }

    private Task own(Debt debt) {
        String asset = debt.asset().value();
        return task(
                        debt,
                        "You have a debt to settle",
                        "Money was taken back after you had spent it. You can pay out no %s until you have settled. %s"
                                .formatted(
                                        asset,
                                        canSettle(debt)
                                                ? "You can settle from your balance."
                                                : "Pay " + asset + " into your account to do so."),
                        AccountPage.pathOf(Account.debtOf(debt.party())))
                .toned(Tone.BAD);
    }

    private Task others(Debt debt) {
        return task(
                        debt,
                        visit.show().name(debt.party()) + " is in debt",
                        canSettle(debt)
                                ? "They hold money that can settle it."
                                : "They hold nothing to settle it with yet.",
                        "/debts")
                .toned(Tone.WARNING);
    }

    private Task task(Debt debt, String title, String detail, String path) {
        Task task = Task.of(since(debt), title, detail, path).worth(visit.show().money(debt.amount(), debt.asset()));
        return canSettle(debt) ? task.doneBy(DebtForms.settle(visit, debt)) : task;
    }

    private boolean canSettle(Debt debt) {
        return new PartyMoney(visit, debt.party()).balance(debt.asset()).isPositive();
    }

    private Instant since(Debt debt) {
        return visit
                .query(AccountPage.pathOf(Account.debtOf(debt.party())) + "/entries", StatementEntry.class)
                .with("asset", debt.asset())
                .with("order", StatementOrder.desc)
                .first(1)
                .stream()
                .findFirst()
                .map(StatementEntry::time)
                .orElse(visit.now());
    }
}
