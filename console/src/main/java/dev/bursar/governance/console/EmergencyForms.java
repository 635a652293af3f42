package dev.bursar.governance.console;

import dev.bursar.core.console.SitePlan;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.form.Effects;
import dev.bursar.core.console.form.FormDesign;
import dev.bursar.core.console.form.Picker;
import dev.bursar.core.console.screen.Choice;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.core.present.Fields;
import dev.bursar.governance.api.EmergencyCommand.CancelEmergencyWithdrawal;
import dev.bursar.governance.api.EmergencyCommand.ExecuteEmergencyWithdrawal;
import dev.bursar.governance.api.EmergencyCommand.InitiateEmergencyWithdrawal;
import dev.bursar.governance.api.EmergencyCommand.RestoreAccount;
import dev.bursar.governance.api.EmergencyEvent.AccountRestored;
import dev.bursar.governance.api.EmergencyWithdrawal;
import dev.bursar.governance.api.EmergencyWithdrawalView;
import dev.bursar.ledger.api.ContractId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

final class EmergencyForms {
    private static final int NEWEST_OF_A_KIND = 20;

    private EmergencyForms() {}

    static void addTo(SitePlan site) {
        site.form(InitiateEmergencyWithdrawal.class, "Announce an emergency withdrawal", EmergencyForms::announce)
                .unlisted();
        site.form(ExecuteEmergencyWithdrawal.class, "Carry out the emergency withdrawal", form -> {
                    numbered(form)
                            .inWords(command ->
                                    "Carry out the emergency withdrawal of " + inWords(form, command.nonce()))
                            .will((command, effects) -> "This moves " + inWords(form, command.nonce()) + '.')
                            .warn(
                                    "The contract still owes this money, and pays nothing out in this asset until all of it is put back.")
                            .did((command, effects) -> "Moved " + inWords(form, command.nonce()) + '.');
                })
                .unlisted();
        site.form(
                        CancelEmergencyWithdrawal.class,
                        "Cancel the emergency withdrawal",
                        form -> numbered(form)
                                .inWords(command ->
                                        "Cancel the emergency withdrawal of " + inWords(form, command.nonce()))
                                .will((command, effects) ->
                                        "The withdrawal of " + inWords(form, command.nonce()) + " will not take place.")
                                .did((command, effects) -> "The emergency withdrawal is cancelled. No money moved."))
                .unlisted();
        site.form(RestoreAccount.class, "Put money back into a contract", EmergencyForms::restore);
    }

    private static void announce(FormDesign<InitiateEmergencyWithdrawal> form) {
        EmergencyCard words = new EmergencyCard(form.visit());
        Function<InitiateEmergencyWithdrawal, String> what =
                command -> words.inWords(command.amount(), command.asset(), command.account(), command.to());
        contract(form)
                .intro(
                        "No money moves yet. Everyone can see the announcement, and it can be carried out after a day, for a week.")
                .input("to", "Pay it to");
        form.inWords(command -> "Announce an emergency withdrawal of " + what.apply(command))
                .will((command, effects) ->
                        "From %s you can move %s.".formatted(unlockOf(form, effects), what.apply(command)))
                .did((command, effects) -> "Announced a withdrawal of %s. It can be carried out from %s."
                        .formatted(what.apply(command), unlockOf(form, effects)));
    }

    private static void restore(FormDesign<RestoreAccount> form) {
        contract(form)
                .intro(
                        "After an emergency withdrawal a contract pays nothing out until the money is back. Anyone can put it back from their own balance.")
                .will((command, effects) -> "You will pay %s into %s."
                        .formatted(
                                form.show().money(command.amount(), command.asset()),
                                form.show().account(command.account())))
                .did((command, effects) -> effects.first(AccountRestored.class)
                        .map(restored -> "You put back %s. %s"
                                .formatted(
                                        form.show().money(restored.amount(), restored.asset()),
                                        restored.shortfall().isPositive()
                                                ? form.show().money(restored.shortfall(), restored.asset())
                                                        + " is still missing."
                                                : "Nothing is missing now."))
                        .orElse(null));
        EmergencyCard emergency = new EmergencyCard(form.visit());
        emergency.latest().ifPresent(latest -> {
            form.input("account").value(latest.account());
            form.input("asset").value(latest.asset());
            form.input("amount").value(emergency.shortfallAfter(latest).orElse(null));
        });
    }

    private static Shown unlockOf(FormDesign<?> form, Effects effects) {
        return form.show()
                .time(effects.result(EmergencyWithdrawal.UnlockWindow.class).unlockAt());
    }

    private static <C> FormDesign<C> contract(FormDesign<C> form) {
        form.input("account", "Contract")
                .picker((visit, typed) -> contracts(visit))
                .hint("Pick one of the newest, or give the account as its statement names it.");
        return form;
    }

    private static Picker.Options contracts(Visit visit) {
        List<Choice> choices = new ArrayList<>();
        visit.site().collections().forEach((path, type) -> {
            if (ContractId.class.isAssignableFrom(type)) {
                for (Object view : visit.query(path, Object.class).newestFirst().first(NEWEST_OF_A_KIND)) {
                    if (Fields.of(view).find("id") instanceof ContractId id && id.allowsEmergencyWithdrawal()) {
                        choices.add(Choice.of(id.account(), visit.site().words().nameOf(visit, id, Optional.of(view))));
                    }
                }
            }
        });
        return new Picker.Options(choices, false);
    }

    private static <C> FormDesign<C> numbered(FormDesign<C> form) {
        form.input("nonce", "Number of the withdrawal")
                .hidden()
                .value(new EmergencyCard(form.visit())
                        .latest()
                        .map(EmergencyWithdrawalView::nonce)
                        .orElse(null));
        return form;
    }

    private static String inWords(FormDesign<?> form, long nonce) {
        EmergencyCard emergency = new EmergencyCard(form.visit());
        return emergency.inWords(emergency.lookup().with("nonce", nonce).one());
    }
}
