package dev.bursar.bank.console;

import dev.bursar.bank.api.BankAccountView;
import dev.bursar.core.api.CommonError;
import dev.bursar.core.api.Refusal;
import dev.bursar.core.api.Target;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.Words;
import dev.bursar.core.console.screen.Address;
import dev.bursar.core.console.screen.Card;
import dev.bursar.core.console.screen.Choice;
import dev.bursar.core.console.screen.Facts;
import dev.bursar.core.console.screen.Form;
import dev.bursar.core.console.screen.Input;
import dev.bursar.core.console.screen.QrCode;
import dev.bursar.core.console.screen.Screen;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.core.console.screen.Tone;
import dev.bursar.core.present.Currency;
import dev.bursar.ledger.api.PaymentReference;
import dev.bursar.party.api.Party;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Where to send a bank transfer. Its address may give a {@code reference}, an {@code asset}, and an {@code amount} in major units. */
record AddMoneyPage(Visit visit, PayableCollections payables) {
    static final String PATH = "/add-money";

    Screen screen() {
        Party me = visit.query(visit.party().source(), Party.class).one();
        String typed = visit.parameter("reference");
        List<Long> positions = PaymentReference.positionsIn(typed.isEmpty() ? me.paymentReference() : typed);
        Refusal.require(
                positions.size() == 1,
                CommonError.InvalidValue,
                "This is not a payment reference. Check it for a typing error.");
        String reference = PaymentReference.of(positions.get(0));
        List<PayableCollections.PayableContract> contracts = BankDesk.isOpenTo(visit) ? List.of() : payables.of(visit);
        boolean own = reference.equals(me.paymentReference());
        Optional<Target> owner = own
                ? Optional.of(me.id())
                : contracts.stream()
                        .filter(contract -> contract.reference().equals(reference))
                        .map(PayableCollections.PayableContract::id)
                        .findFirst()
                        .or(() -> new ReferenceSearch(visit).ownerOf(positions.get(0)));
        String asset = owner.flatMap(thing -> visit.queries().currencyAt(thing.source()))
                .map(currency -> currency.asset().value())
                .orElse(visit.parameter("asset"));
        List<BankAccountView> accounts = BankDesk.accounts(visit).stream()
                .filter(account -> asset.isEmpty() || account.asset().value().equals(asset))
                .toList();
        Screen screen = new Screen(own ? "Add money" : "Pay by bank transfer")
                .printable()
                .state(
                        "Make a transfer from your bank with these details. The money reaches %s when it shows on our bank statement."
                                .formatted(
                                        own
                                                ? "your balance"
                                                : owner.map(thing -> visit.show()
                                                                .name(thing)
                                                                .text())
                                                        .orElse("the owner of the reference")));
        if (owner.isEmpty()) {
            screen.alert(
                    Tone.WARNING,
                    "This reference is not yours, and you cannot see whose it is. Use it only if you trust whoever gave it to you.");
        }
        owner.flatMap(thing -> visit.query(thing.source(), Object.class).ifReadable())
                .filter(view -> !visit.site().takesPayments(view))
                .ifPresent(closed ->
                        screen.alert(Tone.WARNING, "Nothing is owed under this reference now, so do not pay with it."));
        if (accounts.isEmpty()) {
            screen.add(new Card("")
                    .text(
                            asset.isEmpty()
                                    ? "No bank account is connected yet. Ask us how to pay."
                                    : "No bank account takes this currency yet. Ask us how to pay."));
        }
        accounts.forEach(account -> screen.add(details(account, reference)));
        List<Choice> choices = new ArrayList<>(List.of(new Choice(me.paymentReference(), "Your balance")));
        contracts.forEach(contract -> choices.add(choiceOf(contract)));
        Choice asked = new Choice(
                reference, owner.map(thing -> visit.show().name(thing).text()).orElse(reference));
        return BankDesk.accounts(visit).isEmpty()
                ? screen
                : screen.aside(chooser(Choice.including(choices, asked), reference));
    }

    private Card details(BankAccountView account, String reference) {
        Currency currency = visit.currency(account.asset());
        Optional<BigInteger> amount = amountIn(currency);
        Card card = new Card(
                        "Pay in " + account.asset().value(),
                        new Facts()
                                .add("Account holder", Shown.code(account.holderName()))
                                .add("IBAN", BankWords.iban(account.iban()))
                                .add("Account number", Shown.code(account.number()))
                                .add("BIC", Shown.code(account.bic()))
                                .add(
                                        "Amount",
                                        amount.map(minor -> visit.show().money(minor, currency))
                                                .orElse(null))
                                .add("Payment reference", Shown.code(reference)))
                .about(
                        "Always give the payment reference. Without it, your money waits until someone has found out whose it is.");
        EpcPayload.of(account, reference, amount.map(currency::major).orElse(null))
                .ifPresent(payload ->
                        card.add(QrCode.of("Scan this with your banking app to fill in the transfer.", payload)));
        return card;
    }

    /** Empty unless it is above 0 and fits the currency. */
    private Optional<BigInteger> amountIn(Currency currency) {
        return Optional.of(visit.parameter("amount"))
                .filter(text -> text.matches("\\d{1,18}(\\.\\d{1,18})?"))
                .map(BigDecimal::new)
                .filter(major ->
                        major.signum() > 0 && major.stripTrailingZeros().scale() <= currency.decimals())
                .map(currency::minor);
    }

    private Choice choiceOf(PayableCollections.PayableContract contract) {
        return new Choice(
                contract.reference(),
                visit.show().name(contract.id())
                        + (contract.view().find("status") instanceof Enum<?> status
                                ? " ("
                                        + Words.lowered(
                                                visit.show().status(status).text()) + ')'
                                : ""));
    }

    private Card chooser(List<Choice> choices, String reference) {
        String amount = visit.parameter("amount");
        boolean unreadable = !amount.isEmpty()
                && BankDesk.accounts(visit).stream()
                        .allMatch(account ->
                                amountIn(visit.currency(account.asset())).isEmpty());
        return new Card(
                "Your transfer",
                Form.of(
                        Form.Purpose.FILTER,
                        Address.of(PATH),
                        "Update the details",
                        List.of(
                                Input.of("reference", "Pay into", Input.Control.SELECT, reference, true, "")
                                        .withChoices(choices),
                                Input.of("amount", "Amount", Input.Control.DECIMAL, amount, false, "")
                                        .withError(unreadable ? "Write an amount above 0, like 1234.50." : null)),
                        List.of()));
    }
}
