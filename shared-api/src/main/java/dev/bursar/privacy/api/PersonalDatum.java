package dev.bursar.privacy.api;

import org.jspecify.annotations.Nullable;

/** One value about a party, in the event at this position. It is null once the party has been erased. */
public record PersonalDatum(
        long position, String field, @Nullable String value, boolean sealed) {}
