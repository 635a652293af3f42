package dev.bursar.ledger.api;

import dev.bursar.core.api.Amount;
import java.time.Instant;

public record StatementEntry(
        long position, Instant time, String type, AssetId asset, Account counterparty, Amount amount, Amount balance) {}
