package dev.bursar.bank.console;

import static java.util.Objects.requireNonNullElse;

import dev.bursar.bank.api.BankAccountId;
import dev.bursar.bank.api.BankAccountView;
import dev.bursar.bank.api.BankPayoutCommand;
import dev.bursar.bank.api.BankPayoutEvent;
import dev.bursar.bank.api.BankPayoutView;
import dev.bursar.bank.api.PayoutId;
import dev.bursar.bank.api.PayoutStatus;
import dev.bursar.core.api.Id;
import dev.bursar.core.console.SitePlan;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.Words;
import dev.bursar.core.console.form.Effects;
import dev.bursar.core.console.form.FormDesign;
import dev.bursar.core.console.form.InputDesign;
import dev.bursar.core.console.screen.Choice;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.party.api.PartyId;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Asking for a payout, ending one, and gathering them into a file. */
final class BankPayoutForms {
    private BankPayoutForms() {}

    static void describe(SitePlan site) {
        site.form(BankPayoutCommand.RequestPayout.class, "Ask for a payout", BankPayoutForms::request);
        site.form(BankPayoutCommand.CreatePaymentFile.class, "Make a payment file", BankPayoutForms::makeFile);
        site.form(BankPayoutCommand.CancelPayout.class, "Cancel the payout", form -> {
            BankPayoutView payout = form.target(BankPayoutView.class);
            form.intro("The payout has not gone to the bank yet, so it can still be stopped.")
                    .inWords(command -> "Cancel the "
                            + Words.lowered(form.show().name(payout.id()).text()))
                    .will((command, effects) -> refund(form, payout, "will go back to"))
                    .did((command, effects) -> "The payout is cancelled. " + refund(form, payout, "is back in"));
        });
        site.form(BankPayoutCommand.FailPayout.class, "Mark as failed", form -> {
            form.intro("Do this only when the bank has said that it will not pay.")
                    .warn("If the bank pays after all, the customer has the money twice. This cannot be undone.");
            form.input("reason", "Reason").hint("What the bank said. The customer can read it.");
            BankPayoutView payout = form.target(BankPayoutView.class);
            form.inWords(command -> "Mark the "
                            + Words.lowered(form.show().name(payout.id()).text()) + " as failed")
                    .will((command, effects) -> refund(form, payout, "will go back to"))
                    .did((command, effects) -> "The payout is marked as failed. " + refund(form, payout, "is back in"));
        });
    }

    private static String refund(FormDesign<?> form, BankPayoutView payout, String verb) {
        return "%s %s %s."
                .formatted(
                        form.show().money(payout.amount(), payout.asset()),
                        verb,
                        form.visit().is(payout.party())
                                ? "your balance"
                                : "the balance of " + form.show().name(payout.party()));
    }

    private static void request(FormDesign<BankPayoutCommand.RequestPayout> form) {
        Visit visit = form.visit();
        BankPayoutListPage payouts = new BankPayoutListPage(visit);
        PayoutAccountCards cards = new PayoutAccountCards(visit);
        List<BankAccountView> accounts = BankDesk.accounts(visit);
        form.intro("Send money from your balance to your own bank account.")
                .order("bankAccount", "amount", "text")
                .aside(cards.card(visit.party()));
        InputDesign from = form.input("bankAccount", "Pay from")
                .value(payouts.likelyAccount().map(BankAccountView::id).orElse(null));
        if (accounts.size() == 1) {
            from.value(accounts.get(0).id()).hidden();
        }
        List<Shown> held = payouts.available().entrySet().stream()
                .map(each -> form.show().money(each.getValue(), each.getKey()))
                .toList();
        form.input("amount", "Amount").hint(held.isEmpty() ? "" : "You have " + Words.listed(held) + '.');
        form.input("text", "Message").hint("It appears on your bank statement.");
        form.input("id").folded(true);
        Supplier<String> account = () -> cards.of(visit.party())
                .map(to -> "your account " + BankWords.ending(to.iban()))
                .orElse("your payout account");
        form.will((command, effects) ->
                        "%s will leave your balance now, and go to %s with the next payment file. Bursar takes no fee. You can cancel until it is sent."
                                .formatted(requested(form, effects), account.get()))
                .did((command, effects) ->
                        "You asked for a payout of %s to %s.".formatted(requested(form, effects), account.get()));
    }

    private static Shown requested(FormDesign<?> form, Effects effects) {
        return effects.first(BankPayoutEvent.PayoutRequested.class)
                .map(event -> form.show().money(event.amount(), event.asset()))
                .orElse(Shown.NONE);
    }

    private static void makeFile(FormDesign<BankPayoutCommand.CreatePaymentFile> form) {
        Visit visit = form.visit();
        form.intro("This gathers the waiting payouts into one file, which you then download and give to your bank.")
                .order("bankAccount", "executionDate", "payouts");
        form.input("bankAccount", "Pay from");
        form.input("executionDate", "Pay on").value(LocalDate.ofInstant(visit.now(), ZoneOffset.UTC));
        String chosen = visit.parameter("bankAccount");
        List<BankPayoutView> waiting = PayoutTally.of(
                        visit, PayoutStatus.Requested, Id.isWellFormed(chosen) ? new BankAccountId(chosen) : null)
                .payouts();
        InputDesign some = form.input("payouts", "Only these payouts")
                .folded(true)
                .hint("With none ticked, the file takes all that can leave.")
                .choices(waiting.stream()
                        .map(payout -> Choice.of(
                                payout.id(),
                                form.show().money(payout.amount(), payout.asset()) + " to "
                                        + requireNonNullElse(
                                                payout.name(), payout.party().value())))
                        .toList());
        if (waiting.isEmpty()) {
            some.omit();
        }
        form.fellShortIf((command, effects) -> leavesSome(visit, command, effects))
                .inWords(command -> "Make a payment file of the payouts waiting at the "
                        + form.show().name(command.bankAccount()))
                .will((command, effects) -> "The file will hold %s.".formatted(contents(form, effects))
                        + leftBehind(visit, command, effects))
                .warn("Once they are in a file, these payouts can no longer be cancelled.")
                .did((command, effects) -> "The file holds %s. Download it, and give it to your bank once."
                                .formatted(contents(form, effects))
                        + leftBehind(visit, command, effects));
    }

    private static String contents(FormDesign<?> form, Effects effects) {
        BankPayoutEvent.PaymentFileCreated file =
                effects.first(BankPayoutEvent.PaymentFileCreated.class).orElseThrow();
        return "%s for %s, to be paid on %s"
                .formatted(
                        Words.count(file.count(), "payout"),
                        form.show().money(file.total(), file.asset()),
                        form.show().date(file.executionDate()));
    }

    private static String leftBehind(Visit visit, BankPayoutCommand.CreatePaymentFile command, Effects effects) {
        return leavesSome(visit, command, effects)
                ? " Some payouts stay behind, as those of a customer who is suspended or in debt do."
                : "";
    }

    /** A party's payouts leave together, so one that waits for a party with none in the file was passed over. */
    private static boolean leavesSome(Visit visit, BankPayoutCommand.CreatePaymentFile command, Effects effects) {
        List<BankPayoutEvent.PayoutSent> sent = effects.all(BankPayoutEvent.PayoutSent.class);
        List<PayoutId> named = command.payouts();
        Set<PartyId> paid = sent.stream().map(BankPayoutEvent.PayoutSent::party).collect(Collectors.toSet());
        return named != null
                ? sent.size() < Set.copyOf(named).size()
                : PayoutTally.of(visit, PayoutStatus.Requested, command.bankAccount()).payouts().stream()
                        .anyMatch(payout -> !paid.contains(payout.party()));
    }
}
