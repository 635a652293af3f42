package dev.bursar.server.audit;

import static dev.bursar.server.audit.Verdict.Check.contracts;

import dev.bursar.core.api.Amount;
import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.ledger.api.ChangesShortfall;
import dev.bursar.ledger.api.ContractId;
import dev.bursar.server.audit.Sheet.Cell;
import java.math.BigInteger;
import java.util.Map;
import java.util.function.Predicate;

/** What each contract's own books say that its account holds, and which of their rules they break, as they stand. */
public final class Liabilities {
    private final Sheet owed;
    private final Sheet shortfalls;
    private final Map<String, String> brokenRules;

    Liabilities(Scratch scratch) {
        owed = new Sheet(scratch, "owed");
        shortfalls = new Sheet(scratch, "shortfalls");
        brokenRules = scratch.map("broken rules");
    }

    public void set(ContractId contract, AssetId asset, Amount amount) {
        set(contract.account(), asset, amount);
    }

    /** For an account that an invariant {@linkplain Invariant#speaksFor speaks for}. */
    public void set(Account account, AssetId asset, Amount amount) {
        owed.set(Cell.of(account, asset), amount.toString());
    }

    public void add(ContractId contract, AssetId asset, Amount change) {
        add(contract.account(), asset, change);
    }

    public void add(Account account, AssetId asset, Amount change) {
        owed.add(Cell.of(account, asset), change);
    }

    void on(ChangesShortfall event) {
        shortfalls.set(
                Cell.of(event.account(), event.asset()), event.shortfall().toString());
    }

    /** Only the last word on a rule counts, since one may be broken between the events of an atomic change. */
    public void rule(ContractId contract, boolean holds, String breach) {
        String key = contract.account().value() + ' ' + breach;
        if (holds) {
            brokenRules.remove(key);
        } else {
            brokenRules.put(key, breach);
        }
    }

    void compareWith(Sheet balances, Predicate<Account> keepsBooks, AuditFindings findings) {
        owed.forEachCellWith(balances, cell -> {
            if (keepsBooks.test(new Account(cell.account()))) {
                BigInteger held = balances.amount(cell).add(shortfalls.amount(cell));
                if (!held.equals(owed.amount(cell))) {
                    findings.in(
                            contracts,
                            cell.account(),
                            "Its books call for %s %s, but its balance and shortfall come to %s."
                                    .formatted(owed.text(cell), cell.asset(), held));
                }
            }
        });
        brokenRules.forEach((key, breach) -> findings.in(contracts, key.substring(0, key.indexOf(' ')), breach));
    }
}
