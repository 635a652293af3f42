package dev.bursar.invoice.console;

import dev.bursar.core.api.Amount;
import dev.bursar.core.console.SitePlan;
import dev.bursar.core.console.form.Effects;
import dev.bursar.core.console.form.FormDesign;
import dev.bursar.core.console.form.Notation;
import dev.bursar.core.console.form.Picker;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.invoice.api.DisputeCommand.OpenDispute;
import dev.bursar.invoice.api.DisputeCommand.ResolveDispute;
import dev.bursar.invoice.api.DisputeCommand.ReviewDispute;
import dev.bursar.invoice.api.Insurance;
import dev.bursar.invoice.api.InsuranceCommand.AcceptInsurance;
import dev.bursar.invoice.api.InsuranceCommand.CancelInsurance;
import dev.bursar.invoice.api.InsuranceCommand.RequestInsurance;
import dev.bursar.invoice.api.InsuranceEvent.InsuranceAdded;
import dev.bursar.invoice.api.InsuranceEvent.InsurancePremiumCollected;
import dev.bursar.invoice.api.InvoiceError;
import dev.bursar.invoice.api.InvoiceResult.InsuranceQuote;
import dev.bursar.invoice.api.InvoiceView;

/** Insurance and disputes. */
final class InvoiceProtectionForms {
    private InvoiceProtectionForms() {}

    static void describe(SitePlan site) {
        site.form(RequestInsurance.class, "Ask for insurance", form -> {
            form.input("insurer", "Insurer")
                    .picker(Picker.ofPartiesBut(form.visit().party()))
                    .hint("Anyone with an account here, other than you and the business.");
            form.input("coverageBps", "Share to insure").hint("Of your advance, from 1% to 100%.");
            InvoiceReading it = InvoiceReading.of(
                    form.intro("An insurer locks money that makes good your loss if the invoice defaults."));
            form.will((command, effects) ->
                            "If %s accepts, you pay a premium of %s, which is never returned, for cover of %s."
                                    .formatted(
                                            it.who(command.insurer()),
                                            it.money(effects.result(InsuranceQuote.class)
                                                    .premium()),
                                            it.money(effects.result(InsuranceQuote.class)
                                                    .cover())))
                    .did((command, effects) -> "You asked %s for cover of %s. You are insured once they accept."
                            .formatted(
                                    it.who(command.insurer()),
                                    it.money(
                                            effects.result(InsuranceQuote.class).cover())));
        });
        site.form(AcceptInsurance.class, "Accept and insure", InvoiceProtectionForms::insure);
        site.form(
                CancelInsurance.class,
                "Cancel insurance request",
                form -> form.intro("No money moves. The investor can ask again.")
                        .did((command, effects) -> "The request for insurance is cancelled.")
                        .then((command, effects) -> form.visit()
                                        .query(command.id().source(), InvoiceView.class)
                                        .ifReadable()
                                        .isPresent()
                                ? null
                                : "/"));
        site.form(OpenDispute.class, "Open a dispute", form -> {
            form.intro(
                            "The admin looks into it. Until then the invoice cannot be funded, released, closed or defaulted.")
                    .warn(
                            "You cannot withdraw a dispute. An invoice can have only one before it is funded, and one after.")
                    .did((command, effects) -> "You opened a dispute. The admin will review it.");
            form.input("reason", "What is wrong").typedAs(Notation.lines());
            form.input("evidence", "Evidence")
                    .typedAs(Notation.lines())
                    .hint("Name the documents or messages that show it. The other side reads this too.");
        });
        site.form(ReviewDispute.class, "Start the review", form -> {
            form.inWords(command -> "Start to review the dispute on " + InvoiceReading.titleIn(form));
            InvoiceReading it = InvoiceReading.of(form.intro(
                    "This tells both sides that you are looking into the dispute. You resolve it afterwards."));
            form.aside(new InvoiceCards(it).dispute())
                    .did((command, effects) -> "The dispute on " + it.title() + " is under review.");
        });
        site.form(ResolveDispute.class, "Resolve the dispute", form -> {
            form.inWords(command ->
                    "Resolve the dispute on %s: “%s”".formatted(InvoiceReading.titleIn(form), command.resolution()));
            form.input("resolution", "Your decision").typedAs(Notation.lines()).hint("Both sides read it.");
            InvoiceReading it =
                    InvoiceReading.of(form.intro("The invoice carries on from where it was. No money moves."));
            form.aside(new InvoiceCards(it).dispute())
                    .warn("The dispute cannot be reopened.")
                    .did((command, effects) -> "You resolved the dispute on " + it.title() + '.');
        });
    }

    private static void insure(FormDesign<AcceptInsurance> form) {
        InvoiceReading it = InvoiceReading.of(
                form.intro(
                        "Your cover is locked until the invoice ends. If it defaults, the cover makes good the investor's loss."));
        Insurance request = it.invoice().insurance();
        form.input("coverageBps")
                .value(request == null ? null : request.coverageBps())
                .hidden();
        form.aside(new InvoiceCards(it).details())
                .refusal(
                        InvoiceError.InvalidCoveragePercentage,
                        refusal -> "The request has changed. Go back to the invoice to see it.")
                .will((command, effects) ->
                        "You will lock %s and get a premium of %s from %s. You can lose all of the cover."
                                .formatted(
                                        cover(it, effects),
                                        premium(it, effects),
                                        it.who(it.invoice().investor())))
                .did((command, effects) -> "You locked %s as cover, and got a premium of %s."
                        .formatted(cover(it, effects), premium(it, effects)));
    }

    private static Shown cover(InvoiceReading it, Effects effects) {
        return it.money(Amount.sum(effects.all(InsuranceAdded.class), InsuranceAdded::cover));
    }

    private static Shown premium(InvoiceReading it, Effects effects) {
        return it.money(Amount.sum(effects.all(InsurancePremiumCollected.class), InsurancePremiumCollected::premium));
    }
}
