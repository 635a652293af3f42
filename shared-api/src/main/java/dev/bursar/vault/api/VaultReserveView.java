package dev.bursar.vault.api;

import dev.bursar.core.api.Amount;
import java.time.Instant;

public record VaultReserveView(String requestId, Amount amount, Instant expiresAt) {}
