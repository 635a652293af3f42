package dev.bursar.invoice.api;

import org.jspecify.annotations.Nullable;

/** The reason is the code that mark-defaulted would give the admin. */
public record Defaultability(boolean canDefault, @Nullable String reason) {}
