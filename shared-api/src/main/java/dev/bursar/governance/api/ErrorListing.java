package dev.bursar.governance.api;

import org.jspecify.annotations.Nullable;

public record ErrorListing(
        String code, int status, String product, @Nullable Integer number) {}
