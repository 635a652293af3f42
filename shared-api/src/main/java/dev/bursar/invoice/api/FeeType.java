package dev.bursar.invoice.api;

public enum FeeType {
    Platform,
    Processing,
    Verification,
    EarlyPayment,
    LatePayment
}
