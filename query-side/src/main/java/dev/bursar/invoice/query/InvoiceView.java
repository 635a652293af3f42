package dev.bursar.invoice.query;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Bps;
import dev.bursar.core.query.Views;
import dev.bursar.invoice.api.Category;
import dev.bursar.invoice.api.DisputeStatus;
import dev.bursar.invoice.api.EscrowStatus;
import dev.bursar.invoice.api.Funding;
import dev.bursar.invoice.api.Insurance;
import dev.bursar.invoice.api.InvoiceId;
import dev.bursar.invoice.api.InvoiceMetadata;
import dev.bursar.invoice.api.InvoiceState;
import dev.bursar.invoice.api.InvoiceStatus;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.party.api.PartyId;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

record InvoiceView(
        InvoiceId id,
        PartyId business,
        String number,
        AssetId asset,
        Amount amount,
        Instant dueDate,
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
        @Nullable String feedback,
        DisputeStatus disputeStatus,
        PapersRow.@Nullable Dispute dispute,
        @Nullable Insurance insurance) {
    static InvoiceView of(InvoiceRow row, Views views) {
        InvoiceState state = row.state();
        PapersRow papers = views.get(PapersRow.class, row.id());
        Optional<Funding> funding = Optional.ofNullable(state.funding());
        return new InvoiceView(
                row.id(),
                row.business(),
                papers.number(),
                row.asset(),
                row.amount(),
                state.dueDate(),
                papers.description(),
                state.classification().category(),
                state.classification().tags(),
                papers.metadata(),
                state.status(),
                row.createdAt(),
                row.investor(),
                funding.map(Funding::advance).orElse(null),
                funding.map(Funding::owed).orElse(null),
                funding.map(Funding::paid).orElse(null),
                funding.map(Funding::outstanding).orElse(null),
                funding.map(Funding::platformFeeBps).orElse(null),
                funding.map(Funding::escrow).orElse(null),
                row.fundedAt(),
                row.closedAt(),
                row.rating(),
                papers.feedback(),
                state.dispute(),
                papers.dispute(),
                state.insurance());
    }
}
