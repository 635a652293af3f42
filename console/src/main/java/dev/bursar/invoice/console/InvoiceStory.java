package dev.bursar.invoice.console;

import dev.bursar.core.console.screen.Milestones;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.invoice.api.EscrowStatus;
import dev.bursar.invoice.api.InvoiceStatus;
import dev.bursar.invoice.api.InvoiceView;

/** How an invoice stands, in a sentence and as steps. */
record InvoiceStory(InvoiceReading it) {
    String sentence() {
        InvoiceView invoice = it.invoice();
        if (it.isLosingBidder()) {
            return "The business accepted another investor's bid. None of your money was taken.";
        }
        if (it.isUnfunded() && !it.visit().now().isBefore(invoice.dueDate())) {
            return "It fell due on %s without being funded, so it takes no more bids.".formatted(it.dueDay());
        }
        Shown closed = it.visit().show().day(invoice.closedAt());
        return switch (invoice.status()) {
            case Pending -> "A verifier has yet to check this invoice. After that, investors can bid on it.";
            case Verified ->
                it.isDisputed()
                        ? "Bidding is on hold until the dispute is resolved."
                        : it.isBusiness()
                                ? "Investors can bid until %s. Accept a bid to get your advance.".formatted(it.dueDay())
                                : "Open for bids until %s. A bid takes no money until the business accepts it."
                                        .formatted(it.dueDay());
            case Funded -> funded();
            case Paid ->
                "Closed on %s, with %s paid to %s."
                        .formatted(closed, it.money(it.proceeds().investorReturn()), it.who(invoice.investor()));
            case Defaulted ->
                invoice.escrowStatus() == EscrowStatus.Refunded
                        ? "It defaulted on %s, before the advance was released. The advance went back, and nothing is owed."
                                .formatted(closed)
                        : it.outstanding().isZero()
                                ? "It defaulted on %s, and has since been repaid in full.".formatted(closed)
                                : "It defaulted on %s. %s is still owed by %s."
                                        .formatted(closed, it.money(it.outstanding()), it.who(invoice.business()));
            case Refunded ->
                "The advance of %s went back to %s on %s. Nothing is owed."
                        .formatted(it.money(it.advance()), it.who(invoice.investor()), closed);
            case Cancelled -> "The business cancelled this invoice on %s, before it was funded.".formatted(closed);
        };
    }

    private String funded() {
        String debtor = it.who(it.invoice().business());
        String held = it.isHeld()
                ? "The advance of %s waits for %s. "
                        .formatted(
                                it.money(it.advance()),
                                it.isDisputed() ? "the dispute to be resolved" : "a verifier to release it")
                : "";
        if (!it.isOverdue()) {
            return held + "%s is due from %s by %s.".formatted(it.money(it.outstanding()), debtor, it.dueDay());
        }
        return held
                + "%s was due from %s on %s. ".formatted(it.money(it.outstanding()), debtor, it.dueDay())
                + (it.isDisputed()
                        ? "It cannot default while it is disputed."
                        : it.visit().now().isAfter(it.graceEnds())
                                ? "The grace period is over, so it can be declared in default."
                                : "It can be declared in default after %s."
                                        .formatted(it.visit().show().time(it.graceEnds())));
    }
    /** Only while it is on its way. */
    Milestones steps() {
        InvoiceView invoice = it.invoice();
        Milestones steps = new Milestones();
        if (invoice.status().isActive() && !it.isLosingBidder()) {
            int reached = it.is(InvoiceStatus.Pending) ? 0 : it.is(InvoiceStatus.Verified) ? 1 : it.isHeld() ? 2 : 3;
            steps.add(state(0, reached), "Verification", "")
                    .add(
                            state(1, reached),
                            "Bidding",
                            invoice.fundedAt() == null
                                    ? ""
                                    : "Accepted " + it.visit().show().day(invoice.fundedAt()))
                    .add(state(2, reached), "Release of the advance", "")
                    .add(
                            it.isOverdue() ? Milestones.State.FAILED : state(3, reached),
                            "Repayment",
                            "Due " + it.dueDay());
        }
        return steps;
    }

    private static Milestones.State state(int step, int reached) {
        return step < reached
                ? Milestones.State.DONE
                : step == reached ? Milestones.State.CURRENT : Milestones.State.AHEAD;
    }
}
