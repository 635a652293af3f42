package dev.bursar.invoice.api;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Bps;
import dev.bursar.invoice.api.BidEvent.BidAccepted;
import dev.bursar.invoice.api.RepaymentEvent.EscrowRefunded;
import dev.bursar.invoice.api.RepaymentEvent.EscrowReleased;
import dev.bursar.invoice.api.RepaymentEvent.Repayment;
import dev.bursar.party.api.PartyId;

/**
 * The accepted bid, and how much of it has come back.
 *
 * @param paid payments and recoveries together
 */
public record Funding(
        PartyId investor,
        Amount advance,
        Amount owed,
        Bps platformFeeBps,
        ServiceFees serviceFees,
        EscrowStatus escrow,
        Amount paid) {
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
        if (event instanceof Repayment e) {
            return with(escrow, paid.plus(e.amount()));
        }
        if (event instanceof EscrowReleased) {
            return with(EscrowStatus.Released, paid);
        }
        return event instanceof EscrowRefunded ? with(EscrowStatus.Refunded, paid) : this;
    }

    public boolean isHeld() {
        return escrow == EscrowStatus.Held;
    }

    public Amount outstanding() {
        return escrow == EscrowStatus.Refunded ? Amount.ZERO : owed.minus(paid);
    }

    public Amount lostPrincipal() {
        return advance.minus(paid).max(Amount.ZERO);
    }

    public Proceeds proceedsOf(Amount total) {
        return Proceeds.of(total, advance, platformFeeBps);
    }

    private Funding with(EscrowStatus escrow, Amount paid) {
        return new Funding(investor, advance, owed, platformFeeBps, serviceFees, escrow, paid);
    }
}
