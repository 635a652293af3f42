package dev.bursar.invoice.console;

import static java.util.Objects.requireNonNullElse;

import dev.bursar.core.console.screen.Action;
import dev.bursar.core.console.screen.Card;
import dev.bursar.core.console.screen.Milestones;
import dev.bursar.invoice.api.KycStatus;
import dev.bursar.invoice.api.KycView;
import java.util.Optional;

/** The way from a newcomer to a first invoice or a first bid. */
record InvoiceOnboarding(InvoiceRoles roles) {
    Card forBusiness() {
        return new Card(
                "Get paid early",
                steps(
                                roles.business(),
                                Action.command("Get verified as a business", "/businesses"),
                                "Offer an invoice",
                                "A verifier checks it, and investors bid.",
                                Action.command("Offer your first invoice", "/invoices"))
                        .add(
                                Milestones.State.AHEAD,
                                "Accept a bid",
                                "You get the advance, and repay by the due date."));
    }

    Card forInvestor() {
        return new Card(
                "Earn by funding invoices",
                steps(
                                roles.investor(),
                                Action.command("Get verified as an investor", "/investors"),
                                "Bid on an invoice",
                                "Name your advance, and what you want back.",
                                Action.link("Open the marketplace", InvoiceMarketPage.PATH))
                        .add(
                                Milestones.State.AHEAD,
                                "Get repaid",
                                "Your money leaves only when a bid is accepted, and is at risk if the business does not repay."));
    }

    private Milestones steps(Optional<KycView> file, Action apply, String title, String detail, Action begin) {
        KycStatus status = file.map(KycView::status).orElse(null);
        boolean verified = status == KycStatus.Verified;
        String standing = file.map(own -> switch (own.status()) {
                    case Pending ->
                        "You applied on %s. A verifier has yet to decide."
                                .formatted(roles.visit().show().day(own.submittedAt()));
                    case Verified -> "You are verified.";
                    case Rejected ->
                        "You were turned down: " + requireNonNullElse(own.rejectionReason(), "no reason is on record");
                })
                .orElse("Tell a verifier who you are. You do this once.");
        return new Milestones()
                .add(
                        verified
                                ? Milestones.State.DONE
                                : status == KycStatus.Rejected ? Milestones.State.FAILED : Milestones.State.CURRENT,
                        "Get verified",
                        standing,
                        verified || status == KycStatus.Pending ? null : apply)
                .add(
                        verified ? Milestones.State.CURRENT : Milestones.State.AHEAD,
                        title,
                        detail,
                        verified ? begin : null);
    }
}
