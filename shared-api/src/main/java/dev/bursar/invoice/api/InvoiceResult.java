package dev.bursar.invoice.api;

import dev.bursar.core.api.Amount;
import java.util.List;

/** What the invoice commands answer. */
public interface InvoiceResult {
    record PlacedBid(BidId bidId) {}

    record ExpiredBids(long expired) {}

    record AppliedPayment(Amount applied, Amount outstanding) {}

    /** The surplus is what the invoice did not take, which stays with the business. */
    record CollectedPayment(Amount applied, Amount outstanding, Amount surplus) {}

    record InsuranceQuote(Amount cover, Amount premium) {}

    record OverdueScan(List<InvoiceId> defaulted, List<InvoiceId> flagged, boolean more) {}

    record RevenueShares(Amount treasuryAmount, Amount developerAmount, Amount platformAmount) {}
}
