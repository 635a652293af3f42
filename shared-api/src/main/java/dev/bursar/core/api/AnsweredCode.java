package dev.bursar.core.api;

import org.jspecify.annotations.Nullable;

/** A code whose number is settled, since the route that answers it is known. */
record AnsweredCode(String name, int status, @Nullable Integer number, ErrorCategory category) implements ErrorCode {}
