package dev.bursar.invoice.api;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Bps;
import dev.bursar.invoice.api.BidEvent.BidAccepted;
import dev.bursar.invoice.api.DisputeEvent.DisputeOpened;
import dev.bursar.invoice.api.RepaymentEvent.EscrowRefunded;
import dev.bursar.invoice.api.RepaymentEvent.EscrowReleased;
import dev.bursar.invoice.api.RepaymentEvent.InvoiceForgiven;
import dev.bursar.invoice.api.RepaymentEvent.Repayment;
import dev.bursar.party.api.PartyId;

/**
 * The accepted bid, and how much of it has come back.
 *
 * @param owed the bid's expected return, less what has been forgiven
 * @param paid payments and recoveries together
 * @param disputed whether a dispute has been opened since the bid was accepted
 */
public record Funding(
        PartyId investor,
        Amount advance,
        Amount owed,
        Bps platformFeeBps,
        ServiceFees serviceFees,
        EscrowStatus escrow,
        Amount paid,
        boolean disputed) {

    public Funding(
            PartyId investor,
            Amount advance,
            Amount owed,
            Bps platformFeeBps,
            ServiceFees serviceFees,
            EscrowStatus escrow,
            Amount paid) {
        this(investor, advance, owed, platformFeeBps, serviceFees, escrow, paid, false);
    }

    static Funding of(BidAccepted e) {
        return new Funding(
                e.investor(),
                e.amount(),
                e.expectedReturn(),
                e.platformFeeBps(),
                e.serviceFees(),
                EscrowStatus.Held,
                Amount.ZERO);
    }

    Funding after(InvoiceEvent event) {
        EscrowStatus released = event instanceof EscrowReleased ? EscrowStatus.Released : escrow;
        return new Funding(
                investor,
                advance,
                event instanceof InvoiceForgiven e ? owed.minus(e.amount()) : owed,
                platformFeeBps,
                serviceFees,
                event instanceof EscrowRefunded ? EscrowStatus.Refunded : released,
                event instanceof Repayment e ? paid.plus(e.amount()) : paid,
                disputed || event instanceof DisputeOpened);
    }

    public boolean isHeld() {
        return escrow == EscrowStatus.Held;
    }

    public Amount outstanding() {
        return escrow == EscrowStatus.Refunded ? Amount.ZERO : owed.minus(paid);
    }

    /** What insurance covers and a recovery restores first. An investor cannot claim what it has forgiven. */
    public Amount principal() {
        return advance.min(owed);
    }

    public Amount lostPrincipal() {
        return principal().minus(paid).max(Amount.ZERO);
    }

    public Proceeds proceedsOf(Amount total) {
        return Proceeds.of(total, advance, platformFeeBps);
    }
}
