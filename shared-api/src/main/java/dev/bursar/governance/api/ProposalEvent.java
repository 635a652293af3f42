package dev.bursar.governance.api;

import dev.bursar.core.api.Event;
import dev.bursar.core.api.EventType;
import dev.bursar.core.api.NotAReader;
import dev.bursar.core.api.Opens;
import dev.bursar.core.api.Personal;
import dev.bursar.party.api.PartyId;
import java.time.Instant;
import java.util.List;
import tools.jackson.databind.JsonNode;

public sealed interface ProposalEvent extends Event {
    ProposalId proposalId();

    @EventType("prop_new")
    record ProposalCreated(
            ProposalId proposalId,
            PartyId proposer,
            String path,
            @Personal JsonNode body,
            Instant expiresAt,
            long delaySeconds)
            implements ProposalEvent, Opens {}

    /** The approval counts for as long as the approver keeps this seat. */
    @EventType("prop_app")
    record ProposalApproved(ProposalId proposalId, PartyId approver, long seat, Instant approvedAt)
            implements ProposalEvent {}

    @EventType("prop_unapproved")
    record ProposalUnapproved(ProposalId proposalId, PartyId approver) implements ProposalEvent {}

    @EventType("prop_cancelled")
    record ProposalCancelled(ProposalId proposalId) implements ProposalEvent {}

    /** It carries the approvals that the proposal was executed on. */
    @EventType("prop_exe")
    record ProposalExecuted(
            ProposalId proposalId, @NotAReader List<PartyId> approvals, Instant executableAt)
            implements ProposalEvent {}
}
