package dev.bursar.ledger.console;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Who;
import dev.bursar.core.console.PagedList;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.screen.Action;
import dev.bursar.core.console.screen.Card;
import dev.bursar.core.console.screen.DataTable;
import dev.bursar.core.console.screen.Screen;
import dev.bursar.core.console.screen.Tone;
import dev.bursar.ledger.api.Debt;
import java.util.List;

/** Who owes money that was taken back after they had spent it. */
public final class DebtListPage {
    private DebtListPage() {}

    static Screen of(Visit visit) {
        return new Screen("Debts")
                .below("Treasurer's desk", "/desk")
                .state(
                        "A party is in debt when money is taken back after they have spent it. They can pay out none of that asset until it is settled. The oldest debt comes first.")
                .add(new PagedList<>(visit.query("/debts", Debt.class))
                        .card(
                                "",
                                debts -> table(visit, debts)
                                        .ifEmpty("Nobody is in debt.")
                                        .actions(debt -> List.of(
                                                settle(visit, debt),
                                                Action.command(
                                                                "Fund",
                                                                debt.party().source() + "/fund")
                                                        .with("asset", debt.asset())
                                                        .with("amount", debt.amount(), visit.currency(debt.asset()))
                                                        .onlyIf(visit.has(Who.TREASURER)),
                                                DebtForms.writeOff(debt)
                                                        .onlyIf(visit.has(Who.ADMIN) || visit.isSigner())))));
    }

    /** The oldest debts, if there are any. */
    public static Card excerpt(Visit visit, int rows) {
        return visit.query("/debts", Debt.class)
                .excerpt("Debts", rows, debts -> table(visit, debts).actions(debt -> List.of(settle(visit, debt))));
    }

    private static DataTable<Debt> table(Visit visit, List<Debt> debts) {
        return DataTable.of(debts)
                .column("Party", debt -> visit.show().name(debt.party()))
                .number("Holds", debt -> visit.show().money(held(visit, debt), debt.asset()))
                .amount(
                        "Owes",
                        debt -> visit.show().money(debt.amount(), debt.asset()).toned(Tone.BAD));
    }

    private static Action settle(Visit visit, Debt debt) {
        return DebtForms.settle(visit, debt)
                .onlyIf(visit.has(Who.TREASURER) && held(visit, debt).isPositive());
    }

    private static Amount held(Visit visit, Debt debt) {
        return new PartyMoney(visit, debt.party()).balance(debt.asset());
    }
}
