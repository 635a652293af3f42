package dev.bursar.ledger.console;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Who;
import dev.bursar.core.console.Timeline;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.screen.Action;
import dev.bursar.core.console.screen.Card;
import dev.bursar.core.console.screen.Facts;
import dev.bursar.core.console.screen.Screen;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.core.console.screen.Tone;
import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.api.AccountBalances;
import dev.bursar.ledger.api.Asset;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.ledger.api.Debt;
import dev.bursar.ledger.api.StatementEntry;
import dev.bursar.ledger.api.StatementOrder;
import dev.bursar.party.api.PartyId;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A party's balances, debts and latest movements, for its home page and its own page. */
record PartyMoney(Visit visit, PartyId party) {
    private static final int FIGURES = 3;
    private static final int LATEST = 6;

    /** An account's balance in each asset that it has held, the empty ones last. None if the visitor may not read it. */
    static Map<AssetId, Amount> balancesOf(Visit visit, Account account) {
        Map<AssetId, Amount> balances = new LinkedHashMap<>();
        visit.query(AccountPage.pathOf(account), AccountBalances.class).ifReadable().stream()
                .flatMap(view -> view.balances().entrySet().stream())
                .sorted(Comparator.comparing(each -> each.getValue().isZero()))
                .forEach(each -> balances.put(new AssetId(each.getKey()), each.getValue()));
        return balances;
    }

    static Facts factsOf(Visit visit, Account account) {
        Facts facts = new Facts();
        balancesOf(visit, account)
                .forEach(
                        (asset, amount) -> facts.add(asset.value(), visit.show().money(amount, asset)));
        return facts;
    }

    Map<AssetId, Amount> balances() {
        return balancesOf(visit, party.account());
    }

    Amount balance(AssetId asset) {
        return balances().getOrDefault(asset, Amount.ZERO);
    }

    List<Debt> debts() {
        return balancesOf(visit, Account.debtOf(party)).entrySet().stream()
                .filter(each -> each.getValue().isNegative())
                .map(each -> new Debt(party, each.getKey(), each.getValue().negate()))
                .toList();
    }

    Amount debt(AssetId asset) {
        return balancesOf(visit, Account.debtOf(party))
                .getOrDefault(asset, Amount.ZERO)
                .negate();
    }

    /** Staff have one only once they have held money. */
    boolean hasStatement() {
        return visit.query(AccountPage.pathOf(party.account()), AccountBalances.class)
                .ifReadable()
                .filter(view -> !view.balances().isEmpty() || !isStaff())
                .isPresent();
    }

    void addToHome(Screen screen) {
        if (hasStatement()) {
            addBalances(screen);
            screen.next(send()).more(withdraw().onlyIf(holdsMoney())).add(latest());
        } else if (KindTotals.areOpenTo(visit)) {
            if (visit.queries().isInScope("/audit/movements")
                    && visit.query("/assets", Asset.class).hasAny()) {
                KindTotals totals = new KindTotals(visit);
                screen.figure("Held for customers", totals.heldForCustomers())
                        .figure("Treasury", totals.treasury())
                        .offer(Action.link("Treasurer's desk", "/desk"));
            }
        } else if (visit.isSigner()) {
            balancesOf(visit, Account.TREASURY).entrySet().stream()
                    .limit(FIGURES)
                    .forEach(each -> screen.figure(
                            "Treasury, " + each.getKey().value(), visit.show().money(each.getValue(), each.getKey())));
            screen.offer(Action.link("Treasury statement", AccountPage.pathOf(Account.TREASURY)))
                    .offer(Action.command("Pay from the treasury", "/system/pay-from-treasury"));
        }
    }

    void addToParty(Screen screen) {
        if (visit.query(AccountPage.pathOf(party.account()), AccountBalances.class)
                .ifReadable()
                .isEmpty()) {
            return;
        }
        addBalances(screen);
        for (Debt debt : debts()) {
            screen.alert(
                            Tone.BAD,
                            "%s owes %s, and can pay out no %s until that is settled."
                                    .formatted(
                                            visit.show().name(party),
                                            visit.show().money(debt.amount(), debt.asset()),
                                            debt.asset().value()))
                    .next(DebtForms.settle(visit, debt))
                    .more(DebtForms.writeOff(debt));
        }
        screen.offer(Action.command("Fund", party.source() + "/fund"))
                .offer(Timeline.statementOf(party.account(), visit))
                .more(send())
                .more(withdraw())
                .add(latest());
    }

    private void addBalances(Screen screen) {
        Map<AssetId, Amount> balances = balances();
        if (balances.isEmpty()) {
            screen.figure("Balance", Shown.label("No money yet"));
        }
        balances.entrySet().stream()
                .filter(each -> each.getValue().isPositive() || !holdsMoney())
                .limit(FIGURES)
                .forEach(each -> screen.figure(
                        each.getKey().value() + " balance", visit.show().money(each.getValue(), each.getKey())));
        AssetSums owed = new AssetSums(visit.show());
        debts().forEach(debt -> owed.add(debt.asset(), debt.amount().value()));
        if (!owed.isEmpty()) {
            screen.figure(visit.is(party) ? "Your debt" : "Debt", owed.figure().toned(Tone.BAD));
        }
        if (balances.size() > FIGURES) {
            screen.add(new Card("All balances", factsOf(visit, party.account())));
        }
    }

    private Card latest() {
        String path = AccountPage.pathOf(party.account());
        List<StatementEntry> entries = visit.query(path + "/entries", StatementEntry.class)
                .with("order", StatementOrder.desc)
                .first(LATEST);
        return new Card("Latest movements", new StatementLines(visit, party.account()).brief(entries))
                .footer(Action.link("See the statement", path));
    }

    private Action send() {
        return Action.command("Send money", party.source() + "/transfer")
                .closedIf(!holdsMoney(), "There is no money to send.");
    }

    private Action withdraw() {
        return Action.command("Record a withdrawal", party.source() + "/withdraw")
                .closedIf(!holdsMoney(), "There is no money to withdraw.");
    }

    private boolean holdsMoney() {
        return balances().values().stream().anyMatch(Amount::isPositive);
    }

    private boolean isStaff() {
        return visit.isSigner() || Stream.of(Who.values()).anyMatch(who -> who.role() != null && visit.has(who));
    }
}
