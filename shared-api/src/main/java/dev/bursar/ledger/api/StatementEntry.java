package dev.bursar.ledger.api;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Redactable;
import dev.bursar.core.api.Required;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** One side of a posting. Its reference is the event's own {@code reference}, {@code requestId} or {@code transactionId}. */
public record StatementEntry(
        long position,
        Instant time,
        String type,
        AssetId asset,
        Account counterparty,
        Amount amount,
        @Redactable @Required @Nullable Amount balance,
        String source,
        @Nullable String reference) {
    public StatementEntry(
            long position,
            Instant time,
            String type,
            AssetId asset,
            Account counterparty,
            Amount amount,
            Amount balance) {
        this(position, time, type, asset, counterparty, amount, balance, "", null);
    }
}
