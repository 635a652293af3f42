package dev.bursar.bank.console;

import static java.util.Objects.requireNonNull;

import dev.bursar.bank.api.BankCommand;
import dev.bursar.bank.api.BankError;
import dev.bursar.bank.api.BankPayoutCommand;
import dev.bursar.bank.api.PayoutAccountEvent;
import dev.bursar.core.api.CommonError;
import dev.bursar.core.api.Refusal;
import dev.bursar.core.console.SitePlan;
import dev.bursar.core.console.form.Effects;
import dev.bursar.core.console.form.FormDesign;
import dev.bursar.core.console.screen.Card;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.party.api.Party;
import dev.bursar.party.api.PartyId;

/** The forms for the operator's accounts, and for the account that a party is paid to. */
final class BankAccountForms {
    private BankAccountForms() {}

    static void describe(SitePlan site) {
        site.form(BankCommand.OpenBankAccount.class, "Open a bank account", BankAccountForms::open);
        site.form(
                        BankPayoutCommand.SetPayoutAccount.class,
                        "Set the payout account",
                        BankAccountForms::setPayoutAccount)
                .unlisted();
        site.form(BankPayoutCommand.ConfirmPayoutAccount.class, "Confirm the payout account", BankAccountForms::confirm)
                .unlisted();
    }

    private static void open(FormDesign<BankCommand.OpenBankAccount> form) {
        form.intro(
                        "Enter an account that you hold at a bank. Customers will be told to pay into it, and its details cannot be changed later.")
                .order("asset", "holderName", "iban", "bic", "id", "number");
        form.input("asset", "Asset").hint("The account's currency.");
        form.input("holderName", "Account holder").hint("The name as the bank has it.");
        form.input("iban", "IBAN");
        form.input("bic", "BIC");
        form.input("id", "ID").folded(false).hint("A short name such as main. Its entries are numbered after it.");
        form.input("number", "Account number")
                .folded(true)
                .hint("Only for an account with no IBAN. Write it as its statements do.");
        form.complete(body -> Refusal.require(
                body.has("iban") != body.has("number"),
                CommonError.InvalidValue,
                "Give either the IBAN or, under More options, an account number."));
        form.inWords(command -> "Open the %s bank account %s of %s"
                        .formatted(command.asset().value(), numberOf(command), command.holderName()))
                .will((command, effects) -> "Customers will be told to pay %s to %s, account %s."
                        .formatted(command.asset().value(), command.holderName(), numberOf(command)))
                .did((command, effects) -> "The %s bank account is connected. Its first statement can be uploaded now."
                        .formatted(command.asset().value()));
    }

    private static String numberOf(BankCommand.OpenBankAccount command) {
        String iban = command.iban();
        return iban != null ? BankWords.grouped(iban) : requireNonNull(command.number());
    }

    private static void setPayoutAccount(FormDesign<BankPayoutCommand.SetPayoutAccount> form) {
        form.intro("This is the bank account that your payouts go to.").order("name", "iban", "bic");
        form.input("name", "Account holder").hint("The name as your bank has it.");
        form.input("iban", "IBAN");
        form.input("bic", "BIC").hint("Not needed for euros within SEPA.");
        form.will((command, effects) ->
                        "New payouts will go to %s, %s. To protect your money, you can ask for one from %s, or sooner if a treasurer confirms the account."
                                .formatted(command.name(), BankWords.grouped(command.iban()), usableAt(form, effects)))
                .did((command, effects) -> "Your payout account is the one %s. You can use it from %s."
                        .formatted(BankWords.ending(command.iban()), usableAt(form, effects)));
        new PayoutAccountCards(form.visit())
                .of(new PartyId(form.id()))
                .ifPresentOrElse(
                        form::fill,
                        () -> form.input("name").value(form.target(Party.class).name()));
    }

    private static Shown usableAt(FormDesign<?> form, Effects effects) {
        return form.show()
                .time(effects.first(PayoutAccountEvent.PayoutAccountSet.class)
                        .map(PayoutAccountEvent.PayoutAccountSet::usableAt)
                        .orElse(null));
    }

    private static void confirm(FormDesign<BankPayoutCommand.ConfirmPayoutAccount> form) {
        form.intro(
                "A new payout account waits for a day, in case someone else has set it. Check the IBAN with the customer by another channel, such as the phone, before you end that wait.");
        form.input("iban", "IBAN").hint("If the account is changed meanwhile, it is not confirmed.");
        form.refusal(BankError.InvalidIban, refusal -> "This is not the IBAN that the customer has set.")
                .inWords(command ->
                        "Confirm the payout account of " + form.show().name(command.id()))
                .will((command, effects) -> "%s will be able to ask for payouts to %s at once."
                        .formatted(form.show().name(command.id()), BankWords.grouped(command.iban())))
                .did((command, effects) -> "%s can now ask for payouts to the account %s."
                        .formatted(form.show().name(command.id()), BankWords.ending(command.iban())));
        PayoutAccountCards cards = new PayoutAccountCards(form.visit());
        cards.of(new PartyId(form.id()))
                .ifPresent(account -> form.fill(account).aside(new Card("Payout account", cards.facts(account))));
    }
}
