package dev.bursar.invoice.api;

/** How a caller may be related to an invoice. */
public final class InvoiceRelation {
    public static final String BUSINESS = "business";
    public static final String INVESTOR = "investor";
    public static final String BIDDER = "bidder";
    public static final String INSURER = "insurer";

    private InvoiceRelation() {}
}
