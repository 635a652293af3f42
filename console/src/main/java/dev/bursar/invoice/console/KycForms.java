package dev.bursar.invoice.console;

import dev.bursar.core.api.Amount;
import dev.bursar.core.console.SitePlan;
import dev.bursar.core.console.form.FormDesign;
import dev.bursar.core.console.form.Notation;
import dev.bursar.core.console.screen.Card;
import dev.bursar.core.console.screen.Facts;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.invoice.api.InvestorView;
import dev.bursar.invoice.api.KycCommand.RejectBusiness;
import dev.bursar.invoice.api.KycCommand.RejectInvestor;
import dev.bursar.invoice.api.KycCommand.RevokeBusiness;
import dev.bursar.invoice.api.KycCommand.RevokeInvestor;
import dev.bursar.invoice.api.KycCommand.SetInvestorLimit;
import dev.bursar.invoice.api.KycCommand.SubmitBusinessKyc;
import dev.bursar.invoice.api.KycCommand.SubmitInvestorKyc;
import dev.bursar.invoice.api.KycCommand.VerifyBusiness;
import dev.bursar.invoice.api.KycCommand.VerifyInvestor;
import dev.bursar.invoice.api.KycView;
import dev.bursar.party.api.PartyId;

/** Applying to be verified, and a verifier's decisions. */
final class KycForms {
    private KycForms() {}

    static void describe(SitePlan site) {
        site.form(
                SubmitBusinessKyc.class,
                "Get verified as a business",
                form -> apply(form, "offer invoices", "Its legal name, registration number, address and owners."));
        site.form(
                SubmitInvestorKyc.class,
                "Get verified as an investor",
                form -> apply(form, "bid on invoices", "Your legal name and address, and where your funds come from."));
        site.form(VerifyBusiness.class, "Verify business", form -> {
            form.intro("Verify it once you have checked what it sent.")
                    .will((command, effects) -> applicant(form) + " will be able to offer invoices.")
                    .did((command, effects) -> applicant(form) + " is verified, and can offer invoices.")
                    .inWords(command -> "Verify " + applicant(form) + " as a business");
            sent(form, form.target(KycView.class));
        });
        site.form(VerifyInvestor.class, "Verify investor", form -> {
            limit(form.intro("Verify the investor once you have checked what it sent, and give it a limit."));
            form.will((command, effects) -> "%s will be able to bid, with a base limit of %s."
                            .formatted(applicant(form), amount(form, command.baseLimit())))
                    .did((command, effects) -> "%s is verified. %s".formatted(applicant(form), limitNow(form)))
                    .inWords(command ->
                            "Verify %s as an investor, with a base limit of %s and a starting risk score of %d"
                                    .formatted(applicant(form), amount(form, command.baseLimit()), command.baseRisk()));
            sent(form, form.target(InvestorView.class).kyc());
        });
        site.form(SetInvestorLimit.class, "Change limit", form -> {
            limit(form.intro("The limit holds for new bids. Open advances stay."));
            form.did((command, effects) -> limitNow(form))
                    .inWords(command -> "Set the base limit of %s to %s"
                                    .formatted(applicant(form), amount(form, command.baseLimit()))
                            + (command.baseRisk() == null
                                    ? ""
                                    : ", and its starting risk score to " + command.baseRisk()))
                    .fill(form.target(InvestorView.class));
        });
        site.form(RejectBusiness.class, "Turn down business", KycForms::reject);
        site.form(RejectInvestor.class, "Turn down investor", KycForms::reject);
        site.form(RevokeBusiness.class, "Revoke verification", form -> revoke(form, "offer invoices or accept bids"));
        site.form(RevokeInvestor.class, "Revoke verification", form -> revoke(form, "bid or have a bid accepted"));
    }

    private static void apply(FormDesign<?> form, String purpose, String hint) {
        form.intro("A verifier reads what you send. Once you are verified, you can " + purpose + '.')
                .did((command, effects) -> "Your application is sent. A verifier will decide on it.");
        form.input("kycData", "Your details").typedAs(Notation.lines()).hint(hint);
    }

    private static void limit(FormDesign<?> form) {
        new InvoiceAssets(form.visit())
                .limitInput(form, "baseLimit", "Base limit")
                .hint("For live bids and open advances, in each asset. A good record raises it, and risk lowers it.");
        form.input("baseRisk", "Starting risk score")
                .hint(
                        "From 0 to 100. Up to 25 allows the whole limit, up to 50 three quarters, up to 75 half, and above that a quarter.");
    }

    private static void reject(FormDesign<?> form) {
        form.intro("The applicant reads your reason, and can apply again.")
                .did((command, effects) -> "You turned down " + applicant(form) + '.')
                .inWords(command -> "Turn down the application of " + applicant(form));
        form.input("reason", "Reason").typedAs(Notation.lines());
    }

    private static void revoke(FormDesign<?> form, String lost) {
        form.intro("Invoices that are funded already carry on.")
                .warn((command, effects) ->
                        "%s will not be able to %s, and has to apply again.".formatted(applicant(form), lost))
                .did((command, effects) -> applicant(form) + " is no longer verified.")
                .inWords(command ->
                        "Revoke the verification of %s, who then cannot %s".formatted(applicant(form), lost));
        form.input("reason", "Reason").typedAs(Notation.lines()).hint("They can read it.");
    }

    private static void sent(FormDesign<?> form, KycView file) {
        form.aside(new Card(
                "Application",
                new Facts()
                        .add("Details sent", file.kycData())
                        .add("Applied", form.show().day(file.submittedAt()))));
    }

    private static String limitNow(FormDesign<?> form) {
        return "With its tier and risk, its limit is "
                + new InvoiceAssets(form.visit())
                        .limit(form.target(InvestorView.class).limit()) + '.';
    }

    private static Shown amount(FormDesign<?> form, Amount limit) {
        return new InvoiceAssets(form.visit()).limit(limit);
    }

    private static Shown applicant(FormDesign<?> form) {
        return form.show().name(new PartyId(form.id()));
    }
}
