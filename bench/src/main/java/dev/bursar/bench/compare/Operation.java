package dev.bursar.bench.compare;

import java.util.function.IntFunction;

/** The same work at two sizes. Each makes its probe for a round, counted from 0, just before it is sent. */
public record Operation(String name, IntFunction<Probe> small, IntFunction<Probe> large) {}
