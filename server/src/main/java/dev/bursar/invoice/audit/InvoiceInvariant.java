package dev.bursar.invoice.audit;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Event;
import dev.bursar.core.api.Keyed;
import dev.bursar.core.log.Ignores;
import dev.bursar.core.log.Stamp;
import dev.bursar.invoice.api.BidEvent;
import dev.bursar.invoice.api.Funding;
import dev.bursar.invoice.api.Insurance;
import dev.bursar.invoice.api.InsuranceEvent;
import dev.bursar.invoice.api.InvoiceEvent;
import dev.bursar.invoice.api.InvoiceId;
import dev.bursar.invoice.api.InvoiceState;
import dev.bursar.invoice.api.InvoiceStatus;
import dev.bursar.invoice.api.ListingEvent;
import dev.bursar.invoice.api.ListingEvent.InvoiceUploaded;
import dev.bursar.invoice.api.RepaymentEvent;
import dev.bursar.invoice.api.RepaymentEvent.InvoiceCollected;
import dev.bursar.invoice.api.RepaymentEvent.InvoiceForgiven;
import dev.bursar.ledger.api.Posting;
import dev.bursar.server.audit.Invariant;
import dev.bursar.server.audit.Liabilities;
import dev.bursar.server.audit.Scratch;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** A funded invoice holds the advance while it is in escrow, what has been paid, and active cover. Any other holds nothing. */
@Component
@Ignores({
    BidEvent.BidPlaced.class,
    BidEvent.BidWithdrawn.class,
    BidEvent.BidExpired.class,
    InsuranceEvent.InsurancePremiumCollected.class,
    ListingEvent.InvoiceMetadataUpdated.class,
    ListingEvent.InvoiceMetadataCleared.class,
    RepaymentEvent.EscrowCreated.class,
    RepaymentEvent.InvoiceOverdueFlagged.class,
    RepaymentEvent.InvoiceDefaulted.class
})
final class InvoiceInvariant implements Invariant {
    @Override
    public void on(Event event, Stamp stamp, Scratch scratch, Liabilities liabilities) {
        if (event instanceof InvoiceEvent e) {
            Keyed<InvoiceId, InvoiceState> invoices = scratch.keyed("invoices", InvoiceState.class);
            InvoiceId id = new InvoiceId(stamp.sourceId());
            InvoiceState invoice = e instanceof InvoiceUploaded uploaded
                    ? InvoiceState.of(id, uploaded)
                    : invoices.get(id).after(e);
            invoices.put(id, invoice);

            Funding funding = invoice.funding();
            if (funding != null) {
                boolean funded = invoice.status() == InvoiceStatus.Funded;
                liabilities.set(id, invoice.asset(), funded ? held(funding, invoice.insurance()) : Amount.ZERO);
                liabilities.rule(id, funding.paid().isAtMost(funding.owed()), "More is paid than was owed.");
                if (e instanceof InvoiceForgiven note) {
                    liabilities.rule(
                            id,
                            note.amount().isPositive() && note.owed().equals(funding.owed()),
                            "The credit note at position " + stamp.position()
                                    + " does not lower what is owed by its amount.");
                } else if (e instanceof InvoiceCollected collected) {
                    liabilities.rule(
                            id,
                            bringsInItsAmount(collected, invoice),
                            "The collection at position " + stamp.position()
                                    + " does not bring its amount in to the business.");
                }
            }
        }
    }

    private static boolean bringsInItsAmount(InvoiceCollected collected, InvoiceState invoice) {
        List<Posting> postings = collected.postings();
        return postings.size() == 1
                && postings.get(0).from().isOutside()
                && postings.equals(Posting.of(
                        postings.get(0).from(), invoice.business().account(), invoice.asset(), collected.amount()));
    }

    private static Amount held(Funding funding, @Nullable Insurance insurance) {
        return funding.paid()
                .plus(funding.isHeld() ? funding.advance() : Amount.ZERO)
                .plus(insurance != null && insurance.isActive() ? insurance.cover() : Amount.ZERO);
    }
}
