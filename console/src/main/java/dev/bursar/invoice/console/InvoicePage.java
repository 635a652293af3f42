package dev.bursar.invoice.console;

import dev.bursar.core.console.Timeline;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.Words;
import dev.bursar.core.console.screen.Action;
import dev.bursar.core.console.screen.Card;
import dev.bursar.core.console.screen.Screen;
import dev.bursar.core.console.screen.Tone;
import dev.bursar.invoice.api.BidView;
import dev.bursar.invoice.api.DisputeStatus;
import dev.bursar.invoice.api.EscrowStatus;
import dev.bursar.invoice.api.Insurance;
import dev.bursar.invoice.api.InvoiceStatus;
import dev.bursar.invoice.api.InvoiceView;

/** One invoice, with the figures and the next step of whoever reads it. */
record InvoicePage(InvoiceReading it) {
    static Screen of(Visit visit, String id) {
        return new InvoicePage(new InvoiceReading(
                        visit, visit.query("/invoices/" + id, InvoiceView.class).one()))
                .screen();
    }

    private Screen screen() {
        Screen screen = new Screen(Words.capitalized(it.title()))
                .below("Invoices", "/invoices")
                .status(it.badge())
                .state(new InvoiceStory(it).sentence());
        InvoiceCards cards = new InvoiceCards(it);
        InvoiceBids bids = new InvoiceBids(it);
        if (it.invoice().advance() == null) {
            offerFigures(screen, bids);
        } else {
            fundingFigures(screen);
        }
        if (it.isLosingBidder()) {
            return screen.add(bids.card()).aside(cards.details());
        }
        if (it.isDisputed()) {
            screen.alert(
                    Tone.WARNING,
                    "A dispute is open. Until the admin resolves it, this invoice cannot be funded, released, closed or defaulted.");
        }
        nextSteps(screen, bids);
        return screen.otherCommandsAt(it.path())
                .add(cards.dispute())
                .add(cards.repayment())
                .add(cards.insurance())
                .add(bids.card())
                .add(cards.customer())
                .add(new Timeline(it.visit()).of(it.invoice().id()))
                .aside(cards.whereToPay())
                .aside(cards.details())
                .aside(new Card("Progress", new InvoiceStory(it).steps()))
                .aside(cards.labels());
    }

    private void offerFigures(Screen screen, InvoiceBids bids) {
        screen.figure("Invoice amount", it.money(it.invoice().amount())).figure("Due", it.due());
        bids.ranked().stream()
                .findFirst()
                .ifPresent(best -> screen.figure(
                        "Best bid", it.money(best.amount()).withNote("to repay " + it.money(best.expectedReturn()))));
        bids.ownLive()
                .ifPresent(own -> screen.figure(
                        "Your bid",
                        it.money(own.amount()).withNote("for " + it.money(own.expectedReturn()) + " back")));
    }

    private void fundingFigures(Screen screen) {
        screen.figure(
                        it.isBusiness() ? "You owe" : "Outstanding",
                        it.money(it.outstanding())
                                .withNote(
                                        it.serviceFee().isPositive()
                                                ? "plus a service fee of " + it.money(it.serviceFee())
                                                : null))
                .figure(
                        "Advance",
                        it.money(it.advance())
                                .withNote(
                                        it.isHeld()
                                                ? "not yet released"
                                                : it.invoice().escrowStatus() == EscrowStatus.Refunded
                                                        ? "refunded"
                                                        : null));
        if (it.isInvestor() && (it.is(InvoiceStatus.Funded) || it.is(InvoiceStatus.Paid))) {
            screen.figure(
                    it.is(InvoiceStatus.Paid) ? "You earned" : "You earn if it is repaid",
                    it.money(it.proceeds().investorReturn().minus(it.advance()))
                            .withNote("after a fee of " + it.money(it.proceeds().platformFee())));
        } else {
            screen.figure("Repaid so far", it.money(it.paid()));
        }
        screen.figure("Due", it.due());
    }

    private void nextSteps(Screen screen, InvoiceBids bids) {
        InvoiceView invoice = it.invoice();
        Insurance insurance = invoice.insurance();
        boolean funded = it.is(InvoiceStatus.Funded);
        if (it.isDisputed()) {
            screen.next(
                    invoice.disputeStatus() == DisputeStatus.Disputed
                            ? it.command("Review the dispute", "review-dispute")
                            : it.command("Resolve the dispute", "resolve-dispute"));
        }
        if (it.is(InvoiceStatus.Pending)) {
            screen.next(it.command("Verify invoice", "verify"));
        }
        if (it.is(InvoiceStatus.Verified)) {
            bidding(screen, bids);
        }
        if (it.isHeld()) {
            screen.next(it.command("Release advance", "release-escrow"));
        }
        if (it.isHeld() && it.isInvestor()) {
            screen.next(it.command("Take the advance back", "refund-escrow")
                    .closedIf(
                            !it.isOverdue(),
                            "You can take it back if it is still unreleased after " + it.dueDay() + '.'));
        }
        if (funded) {
            Action settle = it.command("Repay in full", "settle")
                    .closedIf(it.isDisputed() && it.isBusiness(), "It can be closed once the dispute is resolved.");
            // Repaying is not the next step of a business that has yet to get its advance.
            (it.isHeld() ? screen.offer(settle) : screen.next(settle)).offer(it.command("Repay a part", "pay"));
        }
        if (it.isOverdue()) {
            screen.next(it.command("Declare default", "mark-defaulted").dangerous());
        }
        if (insurance != null && insurance.isRequested()) {
            screen.next(it.command("Accept and insure", "accept-insurance"))
                    .offer(it.command(
                            it.isInvestor() ? "Withdraw the request" : "Decline to insure", "cancel-insurance"));
        }
        if (funded && insurance == null && !it.isOverdue()) {
            screen.offer(it.command("Ask for insurance", "request-insurance"));
        }
        if (it.is(InvoiceStatus.Defaulted) && it.outstanding().isPositive()) {
            screen.next(it.command("Repay the debt", "recover"));
        }
        if (it.is(InvoiceStatus.Paid) && invoice.rating() == null) {
            screen.next(it.command("Rate this invoice", "rate"));
        }
        if (it.is(InvoiceStatus.Pending) && invoice.metadata() == null) {
            screen.offer(it.command("Add customer details", "set-metadata"));
        }
    }

    private void bidding(Screen screen, InvoiceBids bids) {
        if (it.isBusiness()) {
            screen.next(it.command("Accept the best bid", "accept-bid")
                    .with(
                            "bidId",
                            bids.ranked().stream()
                                    .findFirst()
                                    .map(BidView::bidId)
                                    .orElse(null))
                    .closedIf(bids.ranked().isEmpty(), "There is no live bid yet."));
        } else if (bids.ownLive().isEmpty()
                && new InvoiceRoles(it.visit()).investor().isPresent()) {
            screen.next(it.command("Place a bid", "place-bid"));
        }
    }
}
