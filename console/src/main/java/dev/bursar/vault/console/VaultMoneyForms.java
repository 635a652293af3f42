package dev.bursar.vault.console;

import dev.bursar.core.console.Show;
import dev.bursar.core.console.SitePlan;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.form.Effects;
import dev.bursar.core.console.form.FormDesign;
import dev.bursar.core.console.screen.Card;
import dev.bursar.core.console.screen.Facts;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.vault.api.RevenuePoolId;
import dev.bursar.vault.api.VaultCommand.CreateVault;
import dev.bursar.vault.api.VaultCommand.DepositToVault;
import dev.bursar.vault.api.VaultCommand.WithdrawFromVault;
import dev.bursar.vault.api.VaultCommand.WithdrawFromVaultTo;
import dev.bursar.vault.api.VaultResult.PaidOut;
import dev.bursar.vault.api.VaultResult.VaultMovement;
import dev.bursar.vault.api.VaultView;

/** Opening a vault, and its owner's money in and out. */
final class VaultMoneyForms {
    private VaultMoneyForms() {}

    static void describe(SitePlan site) {
        site.form(CreateVault.class, "Open a vault", VaultMoneyForms::open);
        site.form(DepositToVault.class, "Top up", form -> {
            form.intro("Move money from your own balance into the vault.").input("amount", "Amount");
            VaultAtHand vault = VaultAtHand.of(form);
            form.aside(balances(vault))
                    .will((command, effects) -> "You will pay %s into the vault, which will then hold %s.%s"
                            .formatted(
                                    vault.money(command.amount()),
                                    left(vault, effects),
                                    vault.isOwner() ? "" : " Only its owner can withdraw it."))
                    .did((command, effects) -> "You topped up %s. The vault holds %s."
                            .formatted(vault.money(command.amount()), left(vault, effects)));
        });
        site.form(WithdrawFromVault.class, "Withdraw", form -> {
            form.intro("Move money from the vault back to your own balance. What is reserved stays.");
            VaultAtHand vault = VaultAtHand.of(form);
            form.input("amount", "Amount").value(vault.view().balance());
            form.aside(balances(vault))
                    .will((command, effects) -> "You will receive %s, and %s will stay in the vault."
                            .formatted(vault.money(command.amount()), left(vault, effects)))
                    .did((command, effects) -> "You withdrew %s. The vault holds %s."
                            .formatted(vault.money(command.amount()), left(vault, effects)));
        });
        site.form(WithdrawFromVaultTo.class, "Pay someone from the vault", form -> {
            form.intro("Send money from the vault to someone else's balance.").input("to", "Pay to");
            VaultAtHand vault = VaultAtHand.of(form);
            form.aside(balances(vault))
                    .will((command, effects) -> "%s will receive %s, and %s will stay in the vault."
                            .formatted(
                                    form.show().name(command.to()),
                                    vault.money(command.amount()),
                                    vault.money(effects.result(PaidOut.class).balance())))
                    .did((command, effects) -> "You paid %s to %s. The vault holds %s."
                            .formatted(
                                    vault.money(command.amount()),
                                    form.show().name(command.to()),
                                    vault.money(effects.result(PaidOut.class).balance())));
        });
    }

    static Card balances(VaultAtHand vault) {
        VaultView view = vault.view();
        return new Card(
                vault.name(),
                new Facts()
                        .add("Balance", vault.money(view.balance()))
                        .add("Reserved", view.reserved().isZero() ? null : vault.money(view.reserved()))
                        .add("Low balance warning", vault.money(view.lowBalance())));
    }

    private static void open(FormDesign<CreateVault> form) {
        form.intro("Prepay for a seller's APIs. You can withdraw what is left at any time.")
                .order("revenuePool", "asset", "initialBalance", "id");
        form.input("revenuePool", "Seller's revenue pool").hint("The seller gives you its name.");
        form.input("asset", "Asset").hint("The one that the seller charges in.");
        form.input("initialBalance", "First top-up");
        form.input("id", "Name")
                .hint("Such as maps-live: letters, digits and dashes.")
                .folded(false);
        form.will((command, effects) -> "You will pay %s into a new vault for the APIs of %s. %s"
                        .formatted(
                                form.show().money(command.initialBalance(), command.asset()),
                                Show.shortId(command.revenuePool()),
                                terms(form.visit(), command.revenuePool())))
                .did((command, effects) -> "You opened a vault with %s."
                        .formatted(form.show().money(command.initialBalance(), command.asset())));
    }

    private static String terms(Visit visit, RevenuePoolId pool) {
        String prices = new PriceList(visit, pool).summary();
        return prices.isEmpty()
                ? "The seller has published no prices."
                : "The seller's prices will apply, as will any that it sets later: " + prices + '.';
    }

    private static Shown left(VaultAtHand vault, Effects effects) {
        return vault.money(effects.result(VaultMovement.class).balance());
    }
}
