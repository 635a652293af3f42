package dev.bursar.invoice.command;

import static dev.bursar.core.command.RuleFixture.THE_ADMIN;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Bps;
import dev.bursar.core.command.RuleFixture;
import dev.bursar.invoice.api.BidCommand.AcceptBid;
import dev.bursar.invoice.api.DisputeCommand.OpenDispute;
import dev.bursar.invoice.api.DisputeCommand.ResolveDispute;
import dev.bursar.invoice.api.DisputeCommand.ReviewDispute;
import dev.bursar.invoice.api.DisputeStatus;
import dev.bursar.invoice.api.InsuranceCommand.RequestInsurance;
import dev.bursar.invoice.api.InvoiceId;
import dev.bursar.invoice.api.ListingCommand.CancelInvoice;
import dev.bursar.invoice.api.ListingCommand.VerifyInvoice;
import dev.bursar.invoice.api.RepaymentCommand.MarkInvoiceDefaulted;
import dev.bursar.invoice.api.RepaymentCommand.RefundEscrow;
import dev.bursar.invoice.api.RepaymentCommand.ReleaseEscrow;
import dev.bursar.invoice.api.RepaymentCommand.SettleInvoice;
import java.util.List;

/**
 * The states of an invoice and its escrow. {@code Held} and {@code Released} are funded, with insurance requested, and
 * the two late ones are the same past the due date. {@code Unwound} defaulted while its advance was held.
 */
enum Stage {
    Pending,
    Verified,
    Cancelled,
    Held,
    Released,
    HeldLate,
    ReleasedLate,
    Paid,
    Refunded,
    Defaulted,
    Unwound;

    static final Bps COVERAGE = new Bps(5_000);

    /** An open dispute bars a default, and none can be opened after one. */
    boolean admits(DisputeStatus dispute) {
        return !(dispute.isOpen() && isAnyOf(Defaulted, Unwound));
    }

    /** A new invoice of 1,000 in this stage, with a bid of 900 from {@code Verified} on. */
    InvoiceId reach(Market market, DisputeStatus dispute) {
        RuleFixture rules = market.rules;
        InvoiceId id = market.upload(1_000);
        if (this != Pending) {
            rules.given(market.verifier, new VerifyInvoice(id)).given(market.investor, Market.bid(id, Market.BID, 900));
        }
        if (!isAnyOf(Pending, Verified, Cancelled)) {
            rules.given(market.business, new AcceptBid(id, Market.BID))
                    .given(market.investor, new RequestInsurance(id, market.insurer, COVERAGE));
        }
        if (isAnyOf(Released, ReleasedLate, Defaulted)) {
            rules.given(market.verifier, new ReleaseEscrow(id));
        }
        if (isAnyOf(HeldLate, ReleasedLate, Defaulted, Unwound)) {
            rules.after(Market.TERM + 1);
        }
        if (this == Paid) {
            rules.given(market.business, new SettleInvoice(id, Amount.of(1_000)));
        }
        argue(market, id, dispute);
        switch (this) {
            case Cancelled -> rules.given(market.business, new CancelInvoice(id));
            case Refunded -> rules.given(THE_ADMIN, new RefundEscrow(id));
            case Defaulted, Unwound -> rules.given(THE_ADMIN, new MarkInvoiceDefaulted(id, 0L));
            default -> {}
        }
        return id;
    }

    private static void argue(Market market, InvoiceId id, DisputeStatus dispute) {
        if (dispute != DisputeStatus.None) {
            market.rules.given(market.business, new OpenDispute(id, "Short delivery", "Letter"));
        }
        if (dispute == DisputeStatus.UnderReview || dispute == DisputeStatus.Resolved) {
            market.rules.given(THE_ADMIN, new ReviewDispute(id));
        }
        if (dispute == DisputeStatus.Resolved) {
            market.rules.given(THE_ADMIN, new ResolveDispute(id, "Delivered"));
        }
    }

    private boolean isAnyOf(Stage... stages) {
        return List.of(stages).contains(this);
    }
}
