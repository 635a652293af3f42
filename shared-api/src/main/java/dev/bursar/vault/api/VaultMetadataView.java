package dev.bursar.vault.api;

import dev.bursar.core.api.Label;
import org.jspecify.annotations.Nullable;

public record VaultMetadataView(Label offeringId, @Nullable String metadata) {}
