package dev.bursar.ledger.console;

import dev.bursar.core.api.Amount;
import dev.bursar.core.console.Show;
import dev.bursar.core.console.SitePlan;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.form.FormDesign;
import dev.bursar.core.console.form.InputDesign;
import dev.bursar.core.console.screen.Action;
import dev.bursar.core.console.screen.Card;
import dev.bursar.core.console.screen.Choice;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.ledger.api.CorrectionCommand.SettleDebt;
import dev.bursar.ledger.api.CorrectionCommand.WriteOffPartyDebt;
import dev.bursar.ledger.api.Debt;
import dev.bursar.party.api.PartyId;

/** The two ways for a debt to end. */
final class DebtForms {
    private DebtForms() {}

    static void describe(SitePlan site) {
        site.form(SettleDebt.class, "Settle the debt", DebtForms::settling).unlisted();
        site.form(WriteOffPartyDebt.class, "Write off the debt", DebtForms::writingOff)
                .unlisted();
    }

    static Action settle(Visit visit, Debt debt) {
        return Action.command("Settle the debt", debt.party().source() + "/settle-debt")
                .with("asset", debt.asset())
                .closedIf(
                        !new PartyMoney(visit, debt.party())
                                .balance(debt.asset())
                                .isPositive(),
                        "There is no " + debt.asset().value() + " to settle with. Some must be paid in first.");
    }

    static Action writeOff(Debt debt) {
        return Action.command("Write off", debt.party().source() + "/write-off-debt")
                .with("asset", debt.asset())
                .dangerous();
    }

    private static void settling(FormDesign<SettleDebt> form) {
        Show show = form.show();
        PartyMoney money = debtor(form);
        String who = form.visit().is(money.party())
                ? "You"
                : show.name(money.party()).text();
        form.intro("Pay the debt from the balance, as far as that goes.")
                .will((command, effects) -> {
                    Amount paid = effects.paidFrom(command.id().account());
                    return "%s will pay %s of the debt. %s"
                            .formatted(
                                    who,
                                    show.money(paid, command.asset()),
                                    rest(
                                            show,
                                            money.debt(command.asset()).minus(paid),
                                            command.asset(),
                                            "will still be"));
                })
                .did((command, effects) -> "%s paid %s of the debt. %s"
                        .formatted(
                                who,
                                show.money(effects.paidFrom(command.id().account()), command.asset()),
                                rest(show, money.debt(command.asset()), command.asset(), "is still")))
                .inWords(command -> "Settle the %s debt of %s from their balance"
                        .formatted(command.asset().value(), show.name(command.id())));
    }

    private static void writingOff(FormDesign<WriteOffPartyDebt> form) {
        Show show = form.show();
        PartyMoney money = debtor(form);
        Shown name = show.name(money.party());
        form.input("reason", "Reason").hint("It stays on record.");
        form.intro("Give up on the debt. The party's balance pays what it can, and the treasury pays the rest.")
                .will((command, effects) -> "The treasury will pay %s of the debt, and %s will pay %s."
                        .formatted(
                                show.money(effects.paidFrom(Account.TREASURY), command.asset()),
                                name,
                                show.money(effects.paidFrom(command.id().account()), command.asset())))
                .warn("The debt ends for good, and the treasury bears the loss.")
                .did((command, effects) -> "%s owes no more %s. The treasury paid %s."
                        .formatted(
                                name,
                                command.asset().value(),
                                show.money(effects.paidFrom(Account.TREASURY), command.asset())))
                .inWords(command -> {
                    Amount owed = money.debt(command.asset());
                    return "Write off the %s debt of %s at the treasury's cost (%s)"
                            .formatted(
                                    owed.isPositive()
                                            ? show.money(owed, command.asset())
                                            : command.asset().value(),
                                    name,
                                    command.reason());
                });
    }

    private static PartyMoney debtor(FormDesign<?> form) {
        PartyMoney money = new PartyMoney(form.visit(), new PartyId(form.id()));
        InputDesign asset = form.input("asset", "Debt");
        if (!money.debts().isEmpty()) {
            asset.choices(money.debts().stream()
                    .map(debt -> Choice.of(debt.asset(), form.show().money(debt.amount(), debt.asset())))
                    .toList());
        }
        form.aside(new Card(
                "Balances", PartyMoney.factsOf(form.visit(), money.party().account())));
        return money;
    }

    private static String rest(Show show, Amount left, AssetId asset, String verb) {
        return left.isPositive() ? show.money(left, asset) + " " + verb + " owed." : "That is all of it.";
    }
}
