package dev.bursar.governance.query;

import dev.bursar.core.query.table.Table;
import dev.bursar.governance.api.ProposalId;
import dev.bursar.governance.api.ProposalState;
import dev.bursar.party.api.PartyId;
import java.time.Instant;
import tools.jackson.databind.JsonNode;

@Table(
        name = "proposal",
        key = "id",
        indexes = {"position", "executed, position"})
record ProposalRow(
        ProposalId id,
        long position,
        boolean executed,
        Instant expiresAt,
        PartyId proposer,
        String path,
        JsonNode body,
        ProposalState state) {}
