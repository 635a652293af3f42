package dev.bursar.invoice.api;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Bps;
import dev.bursar.core.api.Personal;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.party.api.PartyId;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

public record InvoiceView(
        InvoiceId id,
        PartyId business,
        String number,
        AssetId asset,
        Amount amount,
        Instant dueDate,
        boolean overdue,
        String description,
        Category category,
        List<String> tags,
        @Nullable InvoiceMetadata metadata,
        InvoiceStatus status,
        Instant createdAt,
        @Nullable PartyId investor,
        @Nullable Amount advance,
        @Nullable Amount owed,
        @Nullable Amount paid,
        @Nullable Amount outstanding,
        @Nullable Bps platformFeeBps,
        @Nullable EscrowStatus escrowStatus,
        @Nullable Instant fundedAt,
        @Nullable Instant closedAt,
        @Nullable Long rating,
        @Personal @Nullable String feedback,
        DisputeStatus disputeStatus,
        @Nullable Dispute dispute,
        @Nullable Insurance insurance) {}
