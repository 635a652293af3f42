package dev.bursar.invoice.api;

public enum Category {
    Services,
    Products,
    Consulting,
    Manufacturing,
    Technology,
    Healthcare,
    Other
}
