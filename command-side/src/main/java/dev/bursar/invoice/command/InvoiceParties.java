package dev.bursar.invoice.command;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Event;
import dev.bursar.core.command.Aggregates;
import dev.bursar.core.command.index.Indexes;
import dev.bursar.core.log.Selective;
import dev.bursar.core.log.Stamp;
import dev.bursar.invoice.api.Funding;
import dev.bursar.invoice.api.InsuranceEvent.InsuranceAdded;
import dev.bursar.invoice.api.InsuranceEvent.InsuranceReleased;
import dev.bursar.invoice.api.InvoiceId;
import dev.bursar.invoice.api.InvoiceStatus;
import dev.bursar.party.api.PartyId;
import dev.bursar.privacy.command.Dealings;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** A default is owed until it is recovered. A bid and a request for insurance lock no money, so they do not count. */
@Component
@Selective
final class InvoiceParties extends Dealings<InvoiceId> implements InvoiceSummaries.Listener {
    private final Aggregates aggregates;

    InvoiceParties(Indexes indexes, Aggregates aggregates) {
        super(indexes, "invoice-party", InvoiceId.class);
        this.aggregates = aggregates;
    }

    @Override
    public void changed(@Nullable InvoiceStatus before, InvoiceSummary invoice) {
        InvoiceStatus status = invoice.status();
        if (before == null) {
            begin(invoice.business(), invoice.id(), invoice.id());
        } else if (before != status && status == InvoiceStatus.Funded) {
            begin(invoice.funder(), invoice.id(), invoice.id());
        } else if (before.isActive() && !status.isActive() && status != InvoiceStatus.Defaulted) {
            end(invoice.business(), invoice.id());
            if (invoice.investor() != null) {
                end(invoice.funder(), invoice.id());
            }
        }
    }

    @Override
    public void on(Event event, Stamp stamp) {
        if (event instanceof InsuranceAdded e) {
            InvoiceId invoice = new InvoiceId(stamp.sourceId());
            begin(e.insurer(), invoice, invoice);
        } else if (event instanceof InsuranceReleased e) {
            end(e.insurer(), new InvoiceId(stamp.sourceId()));
        }
    }

    @Override
    protected Optional<String> openIn(InvoiceId id, PartyId party) {
        Invoice invoice = aggregates.rootOf(id, Invoice.class);
        String role = party.equals(invoice.business())
                ? "business"
                : party.equals(invoice.investor()) ? "investor" : "insurer";
        if (invoice.state().status().isActive()) {
            return Optional.of("is the %s of the active invoice %s".formatted(role, id.value()));
        }
        return unrecovered(invoice, party).isPositive()
                ? Optional.of("is the %s of the invoice %s, whose default is not recovered".formatted(role, id.value()))
                : Optional.empty();
    }

    /** What the party would pay or get if all that is outstanding were recovered. */
    private static Amount unrecovered(Invoice invoice, PartyId party) {
        Funding funding = invoice.funding();
        if (party.equals(invoice.business())) {
            return funding.outstanding();
        }
        Recovery rest = Recovery.of(funding.outstanding(), funding, invoice.insuranceClaim());
        return party.equals(funding.investor()) ? rest.toInvestor() : rest.toInsurer();
    }
}
