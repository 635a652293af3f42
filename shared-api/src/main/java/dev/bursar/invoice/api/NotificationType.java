package dev.bursar.invoice.api;

public enum NotificationType {
    InvoiceCreated,
    InvoiceVerified,
    BidReceived,
    BidAccepted,
    PaymentReceived,
    PaymentOverdue,
    InvoiceDefaulted,
    InvoiceStatusChanged,
    InsuranceRequested
}
