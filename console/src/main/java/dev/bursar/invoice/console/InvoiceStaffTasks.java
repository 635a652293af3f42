package dev.bursar.invoice.console;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.bursar.core.api.Who;
import dev.bursar.core.console.Lookup;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.screen.Action;
import dev.bursar.core.console.screen.Task;
import dev.bursar.core.console.screen.Tone;
import dev.bursar.invoice.api.Dispute;
import dev.bursar.invoice.api.DisputeStatus;
import dev.bursar.invoice.api.EscrowStatus;
import dev.bursar.invoice.api.InvestorView;
import dev.bursar.invoice.api.InvoiceStatus;
import dev.bursar.invoice.api.KycStatus;
import dev.bursar.invoice.api.KycView;
import java.util.function.Function;

/** What waits for a verifier, and for the admin or its signers. */
record InvoiceStaffTasks(Visit visit, InvoiceRoles roles, InvoiceTaskList list) {
    void gather() {
        if (visit.has(Who.VERIFIER)) {
            ofVerifier();
        }
        if (visit.has(Who.ADMIN) || visit.isSigner()) {
            ofAdmin();
        }
    }

    private void ofVerifier() {
        applicants(visit.query("/businesses", KycView.class), file -> file, "a business");
        applicants(visit.query("/investors", InvestorView.class), InvestorView::kyc, "an investor");
        list.each(
                roles.invoices().with("status", InvoiceStatus.Pending),
                "invoices to verify",
                it -> it.isBusiness()
                                || it.isDisputed()
                                || !visit.now().isBefore(it.invoice().dueDate())
                        ? null
                        : InvoiceTaskList.task(
                                        it,
                                        "Verify %s",
                                        "Offered by %s, and due on %s."
                                                .formatted(it.who(it.invoice().business()), it.dueDay()),
                                        it.invoice().amount())
                                .doneBy(it.command("Verify", "verify")));
        list.each(
                roles.invoices().with("escrowStatus", EscrowStatus.Held),
                "advances to release",
                it -> it.isBusiness() || it.isDisputed()
                        ? null
                        : InvoiceTaskList.task(
                                        it,
                                        "Release the advance on %s",
                                        "From %s to %s."
                                                .formatted(
                                                        it.who(it.invoice().investor()),
                                                        it.who(it.invoice().business())),
                                        it.advance())
                                .doneBy(it.command("Release", "release-escrow")));
    }

    private void ofAdmin() {
        list.each(
                roles.invoices().with("disputeStatus", DisputeStatus.Disputed),
                "new disputes",
                it -> dispute(it, "Review the dispute on %s")
                        .doneBy(it.command("Review", "review-dispute").onlyIf(roles.administers())));
        list.each(
                roles.invoices().with("disputeStatus", DisputeStatus.UnderReview),
                "disputes under review",
                it -> dispute(it, "Resolve the dispute on %s")
                        .doneBy(it.command("Resolve", "resolve-dispute").onlyIf(roles.administers())));
        list.each(
                roles.invoices().with("overdue", true),
                "overdue invoices",
                it -> it.isDisputed()
                        ? null
                        : visit.now().isAfter(it.graceEnds())
                                ? InvoiceTaskList.late(it, "Payment of %s is overdue")
                                        .doneBy(it.command("Declare default", "mark-defaulted")
                                                .onlyIf(roles.administers()))
                                : InvoiceTaskList.late(it, "Payment of %s is overdue")
                                        .heldUntil(visit.show().time(it.graceEnds())));
    }

    private Task dispute(InvoiceReading it, String title) {
        Dispute dispute = requireNonNull(it.invoice().dispute());
        return Task.of(
                        dispute.createdAt(),
                        title.replace("%s", it.fullTitle()),
                        InvoiceWords.cut(requireNonNullElse(dispute.reason(), ""), 120)
                                + (roles.administers() ? "" : " (The signers decide this.)"),
                        it.path())
                .worth(it.money(it.invoice().amount()))
                .toned(Tone.WARNING);
    }

    private <V> void applicants(Lookup<V> register, Function<V, KycView> fileOf, String part) {
        list.gather(register.with("status", KycStatus.Pending), "applications to be " + part, view -> {
            KycView file = fileOf.apply(view);
            String path = register.path() + '/' + file.id().value();
            return visit.is(file.id())
                    ? null
                    : Task.of(
                                    file.submittedAt(),
                                    "Verify %s as %s".formatted(visit.show().name(file.id()), part),
                                    "Applied " + visit.show().fromNow(file.submittedAt()) + '.',
                                    path)
                            .doneBy(Action.link("Review", path));
        });
    }
}
