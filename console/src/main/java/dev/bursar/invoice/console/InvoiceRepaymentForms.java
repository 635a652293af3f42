package dev.bursar.invoice.console;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.bursar.core.api.Amount;
import dev.bursar.core.command.writer.Reply;
import dev.bursar.core.console.RefusalWords;
import dev.bursar.core.console.Show;
import dev.bursar.core.console.SitePlan;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.form.Effects;
import dev.bursar.core.console.form.FormDesign;
import dev.bursar.core.console.form.Notation;
import dev.bursar.core.console.screen.Choice;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.invoice.api.InvoiceResult.AppliedPayment;
import dev.bursar.invoice.api.InvoiceResult.CollectedPayment;
import dev.bursar.invoice.api.InvoiceView;
import dev.bursar.invoice.api.RepaymentCommand.CollectInvoice;
import dev.bursar.invoice.api.RepaymentCommand.ForgiveInvoice;
import dev.bursar.invoice.api.RepaymentCommand.MarkInvoiceDefaulted;
import dev.bursar.invoice.api.RepaymentCommand.PayInvoice;
import dev.bursar.invoice.api.RepaymentCommand.RateInvoice;
import dev.bursar.invoice.api.RepaymentCommand.RecoverInvoice;
import dev.bursar.invoice.api.RepaymentCommand.SettleInvoice;
import dev.bursar.invoice.api.RepaymentEvent.InvoiceCollected;
import dev.bursar.invoice.api.RepaymentEvent.InvoiceDefaulted;
import dev.bursar.invoice.api.RepaymentEvent.InvoiceSettled;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.JsonNodeFactory;

/** Repaying an invoice, writing it off and declaring it in default. */
final class InvoiceRepaymentForms {
    private InvoiceRepaymentForms() {}

    static void describe(SitePlan site) {
        site.payableWhile(
                InvoiceView.class,
                invoice ->
                        requireNonNullElse(invoice.outstanding(), Amount.ZERO).isPositive());
        site.form(SettleInvoice.class, "Repay in full", form -> {
            InvoiceReading it = InvoiceReading.of(
                    form.intro("This pays all that you owe from your account, and closes the invoice."));
            form.input("amount").value(it.outstanding()).hidden();
            repayment(form, it, SettleInvoice::amount);
        });
        site.form(
                PayInvoice.class,
                "Repay a part",
                form -> repayment(
                        form,
                        partOf(form.intro(
                                "This is paid from your account. It reaches the investor when the invoice closes.")),
                        PayInvoice::amount));
        site.form(
                RecoverInvoice.class,
                "Repay the debt",
                form -> repayment(
                        form,
                        partOf(form.intro("This is paid from your account, to those who lost by the default.")),
                        RecoverInvoice::amount));
        site.form(CollectInvoice.class, "Record customer's payment", InvoiceRepaymentForms::collect);
        site.form(ForgiveInvoice.class, "Write off an amount", form -> {
            form.input("amount", "Amount to write off");
            InvoiceReading it =
                    InvoiceReading.of(form.intro("This is a credit note: it lowers what the business owes you.")
                            .warn("You give up this money for good."));
            form.will((command, effects) -> "The business will owe %s in place of %s."
                                    .formatted(
                                            it.money(it.outstanding().minus(command.amount())),
                                            it.money(it.outstanding()))
                            + effects.first(InvoiceSettled.class)
                                    .map(closed -> " The invoice closes, and you get "
                                            + it.money(closed.investorReturn()) + '.')
                                    .orElse(""))
                    .did((command, effects) -> "You wrote off %s. %s"
                            .formatted(
                                    it.money(command.amount()),
                                    effects.first(InvoiceSettled.class)
                                            .map(closed -> "The invoice is closed, and you got "
                                                    + it.money(closed.investorReturn()) + '.')
                                            .orElseGet(
                                                    () -> it.money(it.outstanding()
                                                                    .minus(command.amount())) + " is still owed.")));
        });
        site.form(MarkInvoiceDefaulted.class, "Declare default", form -> {
            form.inWords(command -> "Declare " + InvoiceReading.titleIn(form) + " in default"
                    + InvoicePolicyForms.graceOf(command.gracePeriodSeconds(), form.show()));
            form.input("gracePeriodSeconds", "Another grace period")
                    .folded(true)
                    .hint("Leave it empty to use the one in the settings.");
            InvoiceReading it = InvoiceReading.of(
                    form.intro("The investor gets what has been repaid so far, and any insurance pays out.")
                            .warn("A default cannot be taken back."));
            form.will((command, effects) -> "%s will go to %s, and %s will still be owed."
                            .formatted(
                                    toInvestor(it, effects), it.who(it.invoice().investor()), unpaid(it, effects)))
                    .did((command, effects) -> "The invoice is in default. %s went to %s, and %s is still owed."
                            .formatted(
                                    toInvestor(it, effects), it.who(it.invoice().investor()), unpaid(it, effects)))
                    .inWords(command -> "Declare %s of %s in default, with %s outstanding"
                                    .formatted(it.title(), it.who(it.invoice().business()), it.money(it.outstanding()))
                            + InvoicePolicyForms.graceOf(command.gracePeriodSeconds(), form.show()));
        });
        site.form(RateInvoice.class, "Rate this invoice", form -> {
            form.intro("Say how it went. You can rate an invoice once, and the business sees it.")
                    .did((command, effects) -> "You rated the invoice " + command.rating() + " of 5.");
            form.input("rating")
                    .choices(List.of(
                            new Choice("5", "5, excellent"),
                            new Choice("4", "4, good"),
                            new Choice("3", "3, fair"),
                            new Choice("2", "2, poor"),
                            new Choice("1", "1, bad")));
            form.input("feedback", "Comment").typedAs(Notation.lines());
        });
    }

    private static InvoiceReading partOf(FormDesign<?> form) {
        form.input("transactionId", "Reference")
                .value("PAY-" + UUID.randomUUID().toString().substring(0, 8).toUpperCase(Locale.ROOT))
                .hint("For your own books. Each payment needs a new one.");
        InvoiceReading it = InvoiceReading.of(form);
        form.input("amount").value(it.outstanding()).hint(it.money(it.outstanding()) + " is outstanding.");
        return it;
    }

    private static <C> void repayment(FormDesign<C> form, InvoiceReading it, Function<C, Amount> asked) {
        form.fellShortIf((command, effects) ->
                        !effects.result(AppliedPayment.class).applied().equals(asked.apply(command)))
                .will((command, effects) -> "You will pay " + paid(it, effects, asked.apply(command))
                        + rest(it, effects, " This clears the invoice.", " will be left to repay."))
                .did((command, effects) -> "You paid " + paid(it, effects, asked.apply(command))
                        + rest(it, effects, " The invoice is repaid.", " is left to repay."));
    }

    private static String paid(InvoiceReading it, Effects effects, Amount asked) {
        Amount applied = effects.result(AppliedPayment.class).applied();
        Amount fee = effects.first(InvoiceSettled.class)
                .map(InvoiceSettled::serviceFee)
                .orElse(Amount.ZERO);
        return it.money(applied.plus(fee))
                + (fee.isZero()
                        ? "."
                        : ": the %s owed and a service fee of %s.".formatted(it.money(applied), it.money(fee)))
                + (applied.equals(asked)
                        ? ""
                        : " You entered %s, which is more than is owed.".formatted(it.money(asked)));
    }

    private static String rest(InvoiceReading it, Effects effects, String ifNone, String afterAmount) {
        Amount left = effects.result(AppliedPayment.class).outstanding();
        return left.isZero() ? ifNone : " " + it.money(left) + afterAmount;
    }
    /** A treasurer may send this without being able to read the invoice, so its words come from the events. */
    private static void collect(FormDesign<CollectInvoice> form) {
        form.intro(
                        "For money that the business's customer has paid, and that no bank statement will bring in. It goes to the business, and from there to what is owed.")
                .will((command, effects) -> collected(form.show(), effects, "This records"))
                .did((command, effects) -> collected(form.show(), effects, "You recorded"))
                .inWords(command -> "Record a customer's payment of %s on %s"
                        .formatted(
                                InvoiceEventWords.money(
                                        form.visit(), command.id().source(), command.amount()),
                                form.show().name(command.id())));
        form.input("transactionId", "Bank reference").hint("Each can be recorded once.");
        form.input("amount", "Amount received");
        form.visit()
                .query("/invoices/" + form.id(), InvoiceView.class)
                .ifReadable()
                .ifPresentOrElse(invoice -> form.input("amount").value(invoice.outstanding()), () -> learnAsset(form));
    }

    /** A rehearsal of the smallest payment tells the asset, or why the invoice takes none. */
    private static void learnAsset(FormDesign<CollectInvoice> form) {
        Visit visit = form.visit();
        Reply reply = visit.rehearse(
                "/invoices/" + form.id() + "/collect",
                JsonNodeFactory.instance
                        .objectNode()
                        .put("amount", "1")
                        .put("transactionId", UUID.randomUUID().toString()));
        Effects.problemIn(reply)
                .ifPresentOrElse(
                        problem -> form.intro(
                                problem.status() == 403
                                        ? "You cannot read this invoice, so ask a treasurer to record the payment."
                                        : "No payment can be recorded now. "
                                                + new RefusalWords(visit, CollectInvoice.class, Optional.empty())
                                                        .of(problem.toRefusal())),
                        () -> Effects.of((Reply.Done) reply)
                                .first(InvoiceCollected.class)
                                .map(paid -> visit.currency(paid.asset()))
                                .ifPresent(form::currency));
    }

    private static @Nullable String collected(Show show, Effects effects, String start) {
        CollectedPayment payment = effects.result(CollectedPayment.class);
        return effects.first(InvoiceCollected.class)
                .map(e -> "%s %s from the customer, of which %s goes to the invoice. That leaves %s to repay."
                                .formatted(
                                        start,
                                        show.money(e.amount(), e.asset()),
                                        show.money(payment.applied(), e.asset()),
                                        show.money(payment.outstanding(), e.asset()))
                        + (payment.surplus().isZero()
                                ? ""
                                : " The other %s goes to the business."
                                        .formatted(show.money(payment.surplus(), e.asset())))
                        + effects.first(InvoiceSettled.class)
                                .filter(closed -> closed.serviceFee().isPositive())
                                .map(closed -> " The business is charged a service fee of "
                                        + show.money(closed.serviceFee(), e.asset()) + '.')
                                .orElse(""))
                .orElse(null);
    }

    private static Shown toInvestor(InvoiceReading it, Effects effects) {
        return it.money(effects.paidTo(requireNonNull(it.invoice().investor()).account()));
    }

    private static Shown unpaid(InvoiceReading it, Effects effects) {
        return it.money(effects.first(InvoiceDefaulted.class)
                .map(InvoiceDefaulted::outstanding)
                .orElse(Amount.ZERO));
    }
}
