package dev.bursar.ledger.console;

import dev.bursar.core.console.SitePlan;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.api.LedgerCommand.FundTreasury;
import dev.bursar.ledger.api.LedgerCommand.PayFromTreasury;
import java.util.function.Function;

/** The operator's own money. */
final class TreasuryForms {
    private TreasuryForms() {}

    static void describe(SitePlan site) {
        site.form(FundTreasury.class, "Fund the treasury", form -> {
            Function<FundTreasury, Shown> money = command -> form.show().money(command.amount(), command.asset());
            form.intro(
                            "Record the operator's own money that has arrived from outside Bursar. The treasury collects fees, and pays for debts that are written off.")
                    .will((command, effects) ->
                            "The treasury will receive " + money.apply(command) + " from outside Bursar.")
                    .did((command, effects) -> "The treasury received " + money.apply(command) + '.')
                    .inWords(command -> "Fund the treasury with " + money.apply(command));
            TransferForms.amountFrom(form, Account.TREASURY, "The treasury holds");
        });
        site.form(PayFromTreasury.class, "Pay from the treasury", form -> {
            Function<PayFromTreasury, Shown> money = command -> form.show().money(command.amount(), command.asset());
            form.input("to", "To");
            form.intro("Pay a party from the operator's own money. It arrives in their account at once.")
                    .will((command, effects) -> "The treasury will pay %s to %s."
                            .formatted(money.apply(command), form.show().name(command.to())))
                    .did((command, effects) -> "The treasury paid %s to %s."
                            .formatted(money.apply(command), form.show().name(command.to())))
                    .inWords(command -> "Pay %s from the treasury to %s"
                            .formatted(money.apply(command), form.show().name(command.to())));
            TransferForms.amountFrom(form, Account.TREASURY, "The treasury holds");
        });
    }
}
