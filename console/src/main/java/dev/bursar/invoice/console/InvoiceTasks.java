package dev.bursar.invoice.console;

import dev.bursar.core.console.Lookup;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.Words;
import dev.bursar.core.console.screen.Action;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.core.console.screen.Task;
import dev.bursar.core.console.screen.Tone;
import dev.bursar.invoice.api.BidView;
import dev.bursar.invoice.api.EscrowStatus;
import dev.bursar.invoice.api.Insurance.InsuranceStatus;
import dev.bursar.invoice.api.InvoiceStatus;
import dev.bursar.invoice.api.InvoiceView;
import dev.bursar.invoice.api.KycView;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** What waits for a business, an investor and an insurer. */
record InvoiceTasks(Visit visit, InvoiceRoles roles, InvoiceTaskList list) {
    private static final Duration SOON = Duration.ofDays(7);
    private static final String DISPUTED = "It is disputed, and waits for the admin's decision.";

    void gather() {
        if (roles.business().isPresent()) {
            ofBusiness(roles.invoicesAs("business"));
        }
        if (roles.investor().isPresent()) {
            ofInvestor(roles.invoicesAs("investor"));
        }
        ofInsurer();
    }

    private void ofBusiness(Lookup<InvoiceView> own) {
        if (roles.maySell() && !own.hasAny()) {
            list.add(Task.of(
                            verifiedAt(roles.business()),
                            "Offer your first invoice",
                            "You are verified as a business.",
                            "/invoices")
                    .doneBy(Action.command("Offer an invoice", "/invoices")));
        }
        list.each(own.with("status", InvoiceStatus.Verified), "invoices open for bids", it -> {
            List<BidView> bids = it.takesBids() ? new InvoiceBids(it).ranked() : List.of();
            return bids.isEmpty()
                    ? null
                    : Task.of(
                                    bids.get(0).placedAt(),
                                    "Choose a bid for " + it.title(),
                                    "%s. The best asks %s back, and lasts until %s."
                                            .formatted(
                                                    Words.count(bids.size(), "live bid"),
                                                    it.money(bids.get(0).expectedReturn()),
                                                    visit.show().day(bids.get(0).expiresAt())),
                                    it.path())
                            .worth(it.money(bids.get(0).amount()))
                            .doneBy(Action.link("See bids", it.path()));
        });
        list.each(
                own.with("overdue", true),
                "overdue invoices",
                it -> InvoiceTaskList.late(it, "Repay overdue %s")
                        .worth(it.money(it.outstanding().plus(it.serviceFee())))
                        .doneBy(repayment(it)));
        // The oldest fall due soonest.
        list.each(
                roles.invoices()
                        .with(own.parameters())
                        .with("status", InvoiceStatus.Funded)
                        .with("overdue", false),
                "invoices to repay",
                it -> {
                    if (it.isHeld()) {
                        return InvoiceTaskList.task(
                                        it,
                                        "Your advance on %s awaits release",
                                        it.isDisputed() ? DISPUTED : "A verifier releases it to you.",
                                        it.advance())
                                .heldUntil(Shown.label("the day it is released"));
                    }
                    Task due = InvoiceTaskList.task(
                                    it,
                                    "Repay %s",
                                    "It is due on %s, %s."
                                                    .formatted(
                                                            it.dueDay(),
                                                            visit.show()
                                                                    .fromNow(it.invoice()
                                                                            .dueDate()))
                                            + (it.isDisputed() ? ' ' + DISPUTED : ""),
                                    it.outstanding().plus(it.serviceFee()))
                            .doneBy(repayment(it));
                    return visit.now().plus(SOON).isAfter(it.invoice().dueDate())
                            ? due.toned(Tone.WARNING)
                            : due.toned(Tone.NEUTRAL);
                });
        list.each(
                own.with("status", InvoiceStatus.Defaulted),
                "defaulted invoices",
                it -> it.outstanding().isZero()
                        ? null
                        : InvoiceTaskList.late(it, "Repay defaulted %s").doneBy(it.command("Repay", "recover")));
    }

    private static Action repayment(InvoiceReading it) {
        return it.command("Repay", "settle").onlyIf(!it.isDisputed());
    }

    private void ofInvestor(Lookup<InvoiceView> own) {
        if (roles.mayBid()
                && !visit.query(roles.investorPath() + "/bids", BidView.class).hasAny()) {
            list.add(Task.of(
                            verifiedAt(roles.investor()),
                            "Place your first bid",
                            "You are verified as an investor.",
                            InvoiceMarketPage.PATH)
                    .doneBy(Action.link("Open the marketplace", InvoiceMarketPage.PATH)));
        }
        list.each(
                own.with("overdue", true),
                "overdue invoices",
                it -> InvoiceTaskList.late(it, "Payment of %s is overdue")
                        .doneBy(it.command("Take the advance back", "refund-escrow")
                                .onlyIf(it.isHeld() && !it.isDisputed())));
        list.each(
                own.with("escrowStatus", EscrowStatus.Held).with("overdue", false),
                "advances awaiting release",
                it -> InvoiceTaskList.task(
                                it,
                                "Your advance on %s awaits release",
                                it.isDisputed()
                                        ? DISPUTED
                                        : "If no verifier has released it by the due date, you can take it back.",
                                it.advance())
                        .dueOn(it.dueDay()));
    }

    private void ofInsurer() {
        list.each(
                roles.invoicesAs("insurer").with("insuranceStatus", InsuranceStatus.Requested),
                "requests for insurance",
                it -> it.isOverdue()
                        ? null
                        : InvoiceTaskList.task(
                                        it,
                                        "Insure %s",
                                        "Asked by %s, for a premium of %s."
                                                .formatted(
                                                        it.who(it.invoice().investor()),
                                                        it.money(InvoiceCoverPage.policy(it)
                                                                .premium())),
                                        InvoiceCoverPage.policy(it).cover())
                                .doneBy(Action.link("Review", it.path())));
    }

    private Instant verifiedAt(Optional<KycView> file) {
        return file.map(KycView::verifiedAt).orElse(visit.now());
    }
}
