package dev.bursar.vault.console;

import dev.bursar.core.api.Id;
import dev.bursar.core.api.Label;
import dev.bursar.core.console.Lookup;
import dev.bursar.core.console.SitePlan;
import dev.bursar.core.console.Words;
import dev.bursar.core.console.form.FormDesign;
import dev.bursar.core.console.form.Picker;
import dev.bursar.core.console.screen.Choice;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.vault.api.SellerPriceView;
import dev.bursar.vault.api.VaultApiView;
import dev.bursar.vault.api.VaultCommand.AcceptSellerPrices;
import dev.bursar.vault.api.VaultCommand.ResetApiCounter;
import dev.bursar.vault.api.VaultCommand.SetAllowedDepositor;
import dev.bursar.vault.api.VaultCommand.SetApiPrice;
import dev.bursar.vault.api.VaultCommand.SetApiQuota;
import dev.bursar.vault.api.VaultCommand.SetLowBalance;
import dev.bursar.vault.api.VaultEvent.VaultCounterReset;
import java.util.Optional;
import java.util.stream.Stream;

/** Who may bill a vault, at what prices and within what limits. */
final class VaultSettingForms {
    private VaultSettingForms() {}

    static void describe(SitePlan site) {
        site.form(SetAllowedDepositor.class, "Choose who may bill", form -> {
            form.intro(
                    "Let the seller, or your own back end, charge your calls to this vault. Only one can at a time.");
            form.input("depositor")
                    .hint("Leave it empty to allow nobody but you.")
                    .blank("Nobody");
            VaultAtHand vault = VaultAtHand.of(form);
            form.input("depositor").value(vault.view().allowedDepositor());
            form.will((command, effects) -> command.depositor() == null
                            ? "Only you will be able to bill this vault."
                            : "%s will be able to set prices and to bill the whole balance, now %s, to the seller's pool. They can never withdraw."
                                    .formatted(
                                            form.show().name(command.depositor()),
                                            vault.money(vault.view().balance())))
                    .did((command, effects) ->
                            (command.depositor() == null
                                            ? "Only you"
                                            : form.show().name(command.depositor())) + " can bill this vault now.");
        });
        site.form(AcceptSellerPrices.class, "Accept the seller's prices", form -> {
                    form.intro("The seller's prices replace the vault's own, for each API that the seller has priced.")
                            .warn(
                                    "You cannot go back to the vault's own prices, and the seller's later prices will apply without your being asked.")
                            .did((command, effects) -> "The seller's prices apply to this vault.");
                    PriceList prices = VaultAtHand.of(form).prices();
                    form.aside(prices.card("The seller's prices"))
                            .will((command, effects) -> prices.summary().isEmpty()
                                    ? "The seller has no prices now. Any that it sets will apply."
                                    : "From now on you will pay for " + prices.summary() + '.');
                })
                .unlisted();
        site.form(SetLowBalance.class, "Set the low balance warning", form -> {
            form.intro("While the balance is below this level, the vault is on its owner's to-do list.");
            VaultAtHand vault = VaultAtHand.of(form);
            form.input("amount", "Warn below")
                    .hint("Leave it empty for no warning.")
                    .value(vault.view().lowBalance());
            form.aside(VaultMoneyForms.balances(vault))
                    .did((command, effects) -> command.amount() == null
                            ? "The low balance warning is off."
                            : "The vault warns below " + vault.money(command.amount()) + '.');
        });
        site.form(SetApiPrice.class, "Set a price", VaultSettingForms::price);
        site.form(SetApiQuota.class, "Set a quota", form -> {
            form.intro("Limit the calls that can be charged for an API, until you reset its count.")
                    .input("quota", "Most calls")
                    .hint("Leave it empty for no limit.");
            VaultAtHand vault = VaultAtHand.of(form);
            pickApi(form, vault).ifPresent(api -> form.input("quota").value(api.quota()));
            form.will((command, effects) -> "%s %s counted so far."
                            .formatted(
                                    quotaOf(command, "will have"),
                                    Words.count(
                                            apiOf(vault, command.apiId().value())
                                                    .one()
                                                    .count(),
                                            "call is",
                                            "calls are")))
                    .did((command, effects) -> quotaOf(command, "has"));
        });
        site.form(ResetApiCounter.class, "Reset the count", form -> {
                    form.intro(
                                    "Start an API's count of calls from zero, so that its whole quota is free again. No money moves.")
                            .will((command, effects) -> "The count of %s will go from %s to 0."
                                    .formatted(
                                            command.apiId().value(),
                                            Shown.count(effects.result(VaultCounterReset.class)
                                                    .previous())))
                            .did((command, effects) -> "The count of %s went from %s to 0."
                                    .formatted(
                                            command.apiId().value(),
                                            Shown.count(effects.result(VaultCounterReset.class)
                                                    .previous())));
                    pickApi(form, VaultAtHand.of(form));
                })
                .unlisted();
    }
    /** Suggests the APIs that the vault or its seller knows, and gives the one that the link names. */
    static Optional<VaultApiView> pickApi(FormDesign<?> form, VaultAtHand vault) {
        form.input("apiId")
                .hint("Its short name, such as geocode.")
                .picker((visit, typed) -> new Picker.Options(
                        Stream.concat(
                                        vault.query("/apis", VaultApiView.class).first(Picker.MOST).stream()
                                                .map(VaultApiView::apiId),
                                        vault.prices().all().first(Picker.MOST).stream()
                                                .map(SellerPriceView::apiId))
                                .distinct()
                                .limit(Picker.MOST)
                                .map(api -> Choice.of(api, api.value()))
                                .toList(),
                        false));
        String named = form.visit().parameter("apiId");
        return Id.isWellFormed(named) ? apiOf(vault, named).ifReadable() : Optional.empty();
    }

    private static void price(FormDesign<SetApiPrice> form) {
        form.intro("What one call to an API costs in this vault, unless a price of the seller's applies.")
                .input("price", "Price per call");
        VaultAtHand vault = VaultAtHand.of(form);
        pickApi(form, vault)
                .filter(api -> !isSellers(vault, api.apiId()))
                .ifPresent(api -> form.input("price").value(api.price()));
        form.fellShortIf((command, effects) -> isSellers(vault, command.apiId()))
                .will((command, effects) -> priceOf(vault, command, "will cost"))
                .did((command, effects) -> priceOf(vault, command, "costs"));
    }

    private static String priceOf(VaultAtHand vault, SetApiPrice command, String verb) {
        String price = PriceList.inWords(vault.money(command.price()), 1);
        return isSellers(vault, command.apiId())
                ? "The seller's price for %s applies. This one, %s, counts only if the seller removes its own."
                        .formatted(command.apiId().value(), price)
                : "The API %s %s %s.".formatted(command.apiId().value(), verb, price);
    }

    private static boolean isSellers(VaultAtHand vault, Label api) {
        return vault.view().pricesAccepted() && vault.prices().find(api.value()).isPresent();
    }

    private static String quotaOf(SetApiQuota command, String verb) {
        Long quota = command.quota();
        return "The API %s %s %s."
                .formatted(
                        command.apiId().value(),
                        verb,
                        quota == null ? "no quota" : "a quota of " + Words.count(quota, "call"));
    }

    private static Lookup<VaultApiView> apiOf(VaultAtHand vault, String api) {
        return vault.query("/api", VaultApiView.class).with("apiId", api);
    }
}
