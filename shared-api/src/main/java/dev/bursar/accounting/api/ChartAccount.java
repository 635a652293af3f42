package dev.bursar.accounting.api;

/** The accountant's own code and name for all accounts of one kind, such as {@code party} or {@code treasury}. */
public record ChartAccount(String kind, String code, String name) {}
