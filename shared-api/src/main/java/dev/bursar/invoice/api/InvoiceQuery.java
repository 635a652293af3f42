package dev.bursar.invoice.api;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Default;
import dev.bursar.core.api.Get;
import dev.bursar.core.api.Page;
import dev.bursar.core.api.Query;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.party.api.PartyId;
import java.util.List;
import org.jspecify.annotations.Nullable;

public interface InvoiceQuery {
    @Get(path = "/invoices/{id}")
    record GetInvoice(InvoiceId id) implements Query<InvoiceView> {}

    @Get(path = "/invoices/{id}/payments")
    record ListInvoicePayments(InvoiceId id) implements Query<Page<InvoicePayment>> {}

    @Get(path = "/invoices/{id}/can-default")
    record CanInvoiceDefault(InvoiceId id, @Nullable Long gracePeriodSeconds) implements Query<Defaultability> {}

    /** The invoices that pass every filter and have every tag. */
    @Get(path = "/invoices")
    record ListInvoices(
            @Nullable InvoiceStatus status,
            @Nullable PartyId business,
            @Nullable PartyId investor,
            @Nullable AssetId asset,
            @Nullable Category category,
            @Default("") List<String> tag,
            @Nullable String customerName,
            @Nullable String taxId,
            @Nullable Amount minAmount,
            @Nullable Amount maxAmount,
            @Nullable Long minRating,
            @Nullable DisputeStatus disputeStatus,
            @Nullable Boolean disputed,
            @Nullable Boolean overdue,
            @Nullable EscrowStatus escrowStatus,
            @Nullable String number,
            @Nullable PartyId insurer,
            Insurance.@Nullable InsuranceStatus insuranceStatus)
            implements Query<Page<InvoiceView>> {
        public ListInvoices(
                @Nullable InvoiceStatus status,
                @Nullable PartyId business,
                @Nullable PartyId investor,
                @Nullable AssetId asset,
                @Nullable Category category,
                List<String> tag,
                @Nullable String customerName,
                @Nullable String taxId,
                @Nullable Amount minAmount,
                @Nullable Amount maxAmount,
                @Nullable Long minRating,
                @Nullable DisputeStatus disputeStatus,
                @Nullable Boolean disputed,
                @Nullable Boolean overdue,
                @Nullable EscrowStatus escrowStatus) {
            this(
                    status,
                    business,
                    investor,
                    asset,
                    category,
                    tag,
                    customerName,
                    taxId,
                    minAmount,
                    maxAmount,
                    minRating,
                    disputeStatus,
                    disputed,
                    overdue,
                    escrowStatus,
                    null,
                    null,
                    null);
        }
    }
}
