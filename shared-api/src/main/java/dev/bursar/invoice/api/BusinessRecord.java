package dev.bursar.invoice.api;

/** How a business's invoices have ended, in all assets. A default that cost nobody anything is not counted. */
public record BusinessRecord(long paidCount, long defaultedCount) {}
