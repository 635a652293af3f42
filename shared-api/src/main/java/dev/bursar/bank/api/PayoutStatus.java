package dev.bursar.bank.api;

public enum PayoutStatus {
    Requested,
    Sent,
    Settled,
    Returned,
    Cancelled,
    Failed
}
