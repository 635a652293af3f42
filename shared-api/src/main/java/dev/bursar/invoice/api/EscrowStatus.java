package dev.bursar.invoice.api;

public enum EscrowStatus {
    Held,
    Released,
    Refunded
}
