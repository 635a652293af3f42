package dev.bursar.governance.api;

import dev.bursar.core.api.Personal;
import dev.bursar.party.api.PartyId;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

public record ProposalView(
        ProposalId id,
        PartyId proposer,
        String path,
        @Personal JsonNode body,
        ProposalStatus status,
        List<PartyId> approvals,
        @Nullable Instant executableAt,
        Instant expiresAt) {}
