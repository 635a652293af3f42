package dev.bursar.governance.query;

import dev.bursar.core.query.table.Table;
import dev.bursar.governance.api.ProposalId;
import dev.bursar.governance.api.ProposalState;
import dev.bursar.governance.api.ProposalStatus;
import dev.bursar.party.api.PartyId;
import java.time.Instant;
import tools.jackson.databind.JsonNode;

/** Its outcome is its status as if no time had passed, and so never {@code Expired}. */
@Table(
        name = "proposal",
        key = "id",
        indexes = {"position", "outcome, position"})
record ProposalRow(
        ProposalId id,
        long position,
        ProposalStatus outcome,
        Instant expiresAt,
        PartyId proposer,
        String path,
        JsonNode body,
        ProposalState state) {}
