package dev.bursar.invoice.api;

public enum KycStatus {
    Pending,
    Verified,
    Rejected
}
