package dev.bursar.invoice.api;

import dev.bursar.core.api.Personal;
import dev.bursar.core.api.Required;
import dev.bursar.party.api.PartyId;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

public record KycView(
        PartyId id,
        KycStatus status,
        @Personal @Required @Nullable String kycData,
        Instant submittedAt,
        @Nullable Instant verifiedAt,
        @Nullable PartyId verifiedBy,
        @Personal @Nullable String rejectionReason) {}
