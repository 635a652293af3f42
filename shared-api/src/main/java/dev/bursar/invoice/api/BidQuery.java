package dev.bursar.invoice.api;

import dev.bursar.core.api.Get;
import dev.bursar.core.api.Page;
import dev.bursar.core.api.Query;
import dev.bursar.invoice.api.KycId.InvestorId;
import dev.bursar.party.api.PartyId;
import org.jspecify.annotations.Nullable;

public interface BidQuery {
    @Get(path = "/invoices/{id}/bids")
    record ListInvoiceBids(
            InvoiceId id,
            @Nullable BidStatus status,
            @Nullable PartyId investor) implements Query<Page<BidView>> {}

    /** All the live bids on one page, best for the business first. */
    @Get(path = "/invoices/{id}/ranked-bids")
    record ListRankedBids(InvoiceId id) implements Query<Page<BidView>> {}

    @Get(path = "/investors/{id}/bids")
    record ListInvestorBids(InvestorId id, @Nullable BidStatus status) implements Query<Page<BidView>> {}
}
