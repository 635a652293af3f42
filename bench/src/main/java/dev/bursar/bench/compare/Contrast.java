package dev.bursar.bench.compare;

/** What an operation took at each size. */
public record Contrast(String operation, Samples small, Samples large) {}
