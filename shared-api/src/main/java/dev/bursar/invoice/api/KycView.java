package dev.bursar.invoice.api;

import dev.bursar.party.api.PartyId;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

public record KycView(
        PartyId id,
        KycStatus status,
        String kycData,
        Instant submittedAt,
        @Nullable Instant verifiedAt,
        @Nullable PartyId verifiedBy,
        @Nullable String rejectionReason) {}
