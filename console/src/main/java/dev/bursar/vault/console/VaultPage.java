package dev.bursar.vault.console;

import dev.bursar.core.api.Amount;
import dev.bursar.core.console.Show;
import dev.bursar.core.console.Timeline;
import dev.bursar.core.console.screen.Action;
import dev.bursar.core.console.screen.Card;
import dev.bursar.core.console.screen.Facts;
import dev.bursar.core.console.screen.Screen;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.core.console.screen.Tone;
import dev.bursar.vault.api.VaultView;

record VaultPage(VaultAtHand vault) {
    Screen screen() {
        VaultView view = vault.view();
        UsageAccount account = vault.account();
        boolean pricesWait = vault.hasPricesWaiting();
        Screen screen = new Screen(vault.name())
                .below("Vaults", "/vaults")
                .status(vault.status())
                .state(state())
                .figure("Balance", vault.money(view.balance()))
                .figure("Reserved for calls", vault.money(view.reserved()));
        account.earnedLately().ifPresent(earned -> screen.figure("Spent in 30 days", account.money(earned.negate())));
        account.summary()
                .ifReadable()
                .ifPresent(all -> screen.figure(
                        "Spent in all", account.money(UsageAccount.earned(all).negate())));
        Amount missing = account.shortfall();
        if (missing.isPositive()) {
            screen.alert(
                    Tone.BAD,
                    "An emergency withdrawal took %s from this vault. It pays for no calls and allows no withdrawal until that is put back."
                            .formatted(vault.money(missing)));
        }
        Amount missingReserves = vault.reserveAccount().shortfall();
        if (missingReserves.isPositive()) {
            screen.alert(
                    Tone.BAD,
                    "An emergency withdrawal took %s from this vault's reserves. None can be released or billed until that is put back."
                            .formatted(vault.money(missingReserves)));
        }
        if (pricesWait && vault.isOwner()) {
            screen.alert(Tone.GOING, "The seller has published prices. They apply to this vault once you accept them.");
        }
        Action topUp = vault.command("Top up", "deposit");
        if (vault.isOwner()) {
            screen.next(topUp);
        } else {
            screen.more(topUp);
        }
        VaultRequests requests = new VaultRequests(vault);
        return screen.offer(vault.command("Withdraw", "withdraw")
                        .closedIf(missing.isPositive(), "The shortfall must be put back first.")
                        .closedIf(view.balance().isZero(), "The vault is empty."))
                .offer(vault.command("Accept the seller's prices", "accept-prices")
                        .onlyIf(pricesWait))
                .more(vault.command("Charge for calls", "charge")
                        .rehearsed(false)
                        .onlyIf(vault.isOperator()))
                .more(Action.link("Notes", vault.path() + "/notes"))
                .otherCommandsAt(vault.path())
                .add(new Card("Balance over time", account.balanceChart()))
                .add(new VaultApis(vault).card())
                .add(
                        pricesWait
                                ? vault.prices().card("The seller's prices, not yet accepted")
                                : vault.prices().card("The seller's prices").folded())
                .add(requests.reservesCard())
                .add(new RecentMovements(account, vault.isSeller())
                        .card("Top-ups and charges appear here.")
                        .footer(vault.query("/requests", Object.class).link("Charges and refunds")))
                .add(new Timeline(vault.visit()).of(view.id()).folded())
                .aside(details())
                .aside(settings());
    }

    private String state() {
        VaultView view = vault.view();
        String whose = vault.isOwner() ? "Your" : vault.visit().show().name(view.owner()) + "'s";
        String purpose = "%s prepaid money for the APIs of %s.".formatted(whose, Show.shortId(view.revenuePool()));
        if (view.balance().isZero()) {
            return purpose + " Nothing is left to pay for calls with.";
        }
        return vault.isLow()
                ? "%s The balance is below the warning level of %s.".formatted(purpose, vault.money(view.lowBalance()))
                : view.allowedDepositor() == null && vault.isOwner()
                        ? purpose + " Choose who may bill it, so that your calls can be paid for."
                        : purpose;
    }

    private Card details() {
        VaultView view = vault.view();
        Show show = vault.visit().show();
        return new Card(
                "Details",
                new Facts()
                        .add("Owner", show.name(view.owner()))
                        .add("Pays into", show.name(view.revenuePool()))
                        .add(
                                "Billed by",
                                view.allowedDepositor() == null
                                        ? Shown.text("Only its owner")
                                        : show.name(view.allowedDepositor()),
                                vault.command("Change", "set-allowed-depositor"))
                        .add(
                                "Prices",
                                view.pricesAccepted() ? "The seller's, where it has set one" : "This vault's own")
                        .add(
                                "Payment reference",
                                vault.isOperator() || vault.visit().readsEverything()
                                        ? Shown.code(view.paymentReference())
                                        : null));
    }

    private Card settings() {
        Amount mark = vault.view().lowBalance();
        return new Card(
                        "Settings",
                        new Facts()
                                .add(
                                        "Low balance warning",
                                        Shown.text(mark == null ? "Off" : "Below " + vault.money(mark)),
                                        vault.command("Change", "set-low-balance")))
                .folded();
    }
}
