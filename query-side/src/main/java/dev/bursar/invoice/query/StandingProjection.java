package dev.bursar.invoice.query;

import static java.util.Objects.requireNonNull;

import dev.bursar.core.log.Stamp;
import dev.bursar.core.query.table.Rows;
import dev.bursar.invoice.api.InvoiceStatus;
import dev.bursar.invoice.api.KycEvent;
import dev.bursar.invoice.api.KycEvent.Submission;
import dev.bursar.invoice.api.KycId;
import dev.bursar.invoice.api.KycId.BusinessId;
import dev.bursar.invoice.api.KycId.InvestorId;
import java.math.BigInteger;
import org.axonframework.config.ProcessingGroup;
import org.axonframework.eventhandling.EventHandler;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** KYC records, and what each side's ended invoices add to them. */
@Component
@ProcessingGroup(InvoiceReadModel.NAME)
@Order(1)
final class StandingProjection {
    private final Rows rows;

    StandingProjection(Rows rows) {
        this.rows = rows;
    }

    @EventHandler
    void on(KycEvent event, Stamp stamp) {
        boolean investor = stamp.source().equals(InvestorId.of(event.party()).source());
        KycRow row = rows.find(KycRow.class, investor, event.party());
        rows.put(row == null ? KycRow.of((Submission) event, investor, stamp) : row.after(event, stamp));
    }

    /** Counts an invoice that has been paid, or has defaulted after its advance was released. */
    void count(InvoiceRow invoice) {
        InvoiceStatus end = invoice.state().status();
        InvestorId investor = InvestorId.of(requireNonNull(invoice.investor()));
        BusinessId business = BusinessId.of(invoice.business());
        addToRecord(investor, end, addVolume(investor, invoice));
        addToRecord(business, end, end == InvoiceStatus.Paid ? addVolume(business, invoice) : BigInteger.ZERO);
    }

    private void addToRecord(KycId side, InvoiceStatus end, BigInteger volume) {
        KycRow row = requireNonNull(KycRow.find(side, rows));
        rows.put(row.with(row.file(), row.assessment(), row.trackRecord().after(end, volume)));
    }

    private BigInteger addVolume(KycId side, InvoiceRow invoice) {
        SumRow volume = SumRow.of(side, invoice.asset(), rows).plus(invoice.advance());
        rows.put(volume);
        return volume.total();
    }
}
