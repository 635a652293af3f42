package dev.bursar.invoice.api;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Bps;
import dev.bursar.core.api.Personal;
import dev.bursar.core.api.Redactable;
import dev.bursar.core.api.Required;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.party.api.PartyId;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An invoice as one reader may see it.
 *
 * @param serviceFee what a closing payment would add now: null until it is funded, and 0 once it has ended
 */
public record InvoiceView(
        InvoiceId id,
        PartyId business,
        String number,
        AssetId asset,
        Amount amount,
        Instant dueDate,
        @Redactable @Required @Nullable Boolean overdue,
        String description,
        Category category,
        List<String> tags,
        @Nullable InvoiceMetadata metadata,
        InvoiceStatus status,
        @Redactable @Required @Nullable Instant createdAt,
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
        @Redactable @Required @Nullable DisputeStatus disputeStatus,
        @Nullable Dispute dispute,
        @Nullable Insurance insurance,
        @Nullable Amount serviceFee,
        @Redactable @Required @Nullable BusinessRecord businessRecord,
        @Redactable @Required @Nullable String paymentReference) {

    /** What a losing bidder keeps: what was offered, and the status. */
    public InvoiceView redacted() {
        return new InvoiceView(
                id,
                business,
                number,
                asset,
                amount,
                dueDate,
                null,
                description,
                category,
                tags,
                null,
                status,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null);
    }
}
