package dev.bursar.bank.console;

import dev.bursar.bank.api.BankPayoutView;
import dev.bursar.bank.api.PaymentFileId;
import dev.bursar.bank.api.PayoutStatus;
import dev.bursar.core.console.Show;
import dev.bursar.core.console.Timeline;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.form.Sent;
import dev.bursar.core.console.screen.Action;
import dev.bursar.core.console.screen.Card;
import dev.bursar.core.console.screen.Facts;
import dev.bursar.core.console.screen.Milestones;
import dev.bursar.core.console.screen.Screen;
import dev.bursar.core.console.screen.Shown;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** One payout, step by step. */
record BankPayoutPage(Visit visit, BankPayoutView payout) {
    Screen screen() {
        Show show = visit.show();
        String path = payout.id().source();
        PaymentFileId file = BankDesk.isOpenTo(visit) ? payout.paymentFile() : null;
        return new Screen(show.name(payout.id()).text())
                .below("Payouts", "/payouts")
                .status(show.status(payout.status()))
                .state(state())
                .next(BankDesk.makeFile(payout.bankAccount()).onlyIf(payout.status() == PayoutStatus.Requested))
                .next(PayoutAccountCards.set("Check your payout account", payout.party())
                        .onlyIf(visit.is(payout.party()) && BankPayoutListPage.cameBack(payout)))
                .offer(Action.command("Cancel the payout", path + "/cancel")
                        .onlyIf(payout.status() == PayoutStatus.Requested || payout.status() == PayoutStatus.Sent)
                        .closedIf(payout.status() == PayoutStatus.Sent, "It is in a file for the bank already."))
                .more(Action.command("Mark as failed", path + "/fail")
                        .dangerous()
                        .onlyIf(payout.status() == PayoutStatus.Sent))
                .add(new Card("Progress", steps()))
                .add(new Timeline(visit).of(payout.id()).folded())
                .aside(new Card(
                        "Details",
                        new Facts()
                                .add("Amount", show.money(payout.amount(), payout.asset()))
                                .add("Came back", show.money(payout.returnedAmount(), payout.asset()))
                                .add("Customer", visit.is(payout.party()) ? null : show.name(payout.party()))
                                .add("Account holder", payout.name())
                                .add("IBAN", BankWords.iban(payout.iban()))
                                .add("BIC", payout.bic())
                                .add("Message", payout.text())
                                .add("Transfer reference", Shown.code(payout.endToEndId()))
                                .add("From", show.name(payout.bankAccount()))
                                .add("Payment file", show.name(file))));
    }

    String state() {
        String balance = visit.is(payout.party()) ? "your balance" : "the customer's balance";
        return switch (payout.status()) {
            case Requested ->
                "The money is set aside, and goes to the bank with the next payment file. Until then the payout can be cancelled.";
            case Sent -> "It is in a payment file for the bank, and counts as paid once a statement shows it.";
            case Settled -> "The bank has paid it.";
            case Cancelled -> "It was cancelled, and the money is back in " + balance + '.';
            case Failed ->
                "The bank did not pay it. %s. The money is back in %s."
                        .formatted(BankWords.reason(payout.reason()), balance);
            case Returned ->
                "It was paid, but came back. %s. %s is back in %s."
                        .formatted(
                                BankWords.reason(payout.reason()),
                                visit.show().money(payout.returnedAmount(), payout.asset()),
                                balance);
        };
    }

    private Milestones steps() {
        Milestones steps = new Milestones().add(Milestones.State.DONE, "Asked for", at(payout.requestedAt()));
        if (payout.status() == PayoutStatus.Cancelled) {
            return steps.add(Milestones.State.FAILED, "Cancelled", at(payout.cancelledAt()));
        }
        boolean sent = payout.sentAt() != null;
        steps.add(
                sent ? Milestones.State.DONE : Milestones.State.CURRENT,
                "Sent to the bank",
                sent ? at(payout.sentAt()) : "With the next payment file");
        if (payout.status() == PayoutStatus.Failed) {
            return steps.add(Milestones.State.FAILED, "Not paid", at(payout.failedAt()));
        }
        boolean paid = payout.settledAt() != null;
        steps.add(
                paid ? Milestones.State.DONE : sent ? Milestones.State.CURRENT : Milestones.State.AHEAD,
                "Paid by the bank",
                paid ? at(payout.settledAt()) : "Once the bank's statement shows it");
        return payout.status() == PayoutStatus.Returned
                ? steps.add(Milestones.State.FAILED, "Came back", at(payout.returnedAt()))
                : steps;
    }

    private String at(@Nullable Instant time) {
        return visit.show().time(time).text();
    }
}
