package dev.bursar.governance.api;

import static dev.bursar.core.api.WhenHalted.RUNS;
import static dev.bursar.governance.api.GovernanceRelation.MULTISIG_OWNER;

import dev.bursar.core.api.Command;
import dev.bursar.core.api.GeneratedIfAbsent;
import dev.bursar.core.api.OwnLimit;
import dev.bursar.core.api.Post;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

public sealed interface ProposalCommand extends Command {
    @Override
    ProposalId id();

    /** Proposes that the admin send this body to this path. It counts as the proposer's approval. */
    @Post(path = "/proposals", relations = MULTISIG_OWNER, whenHalted = RUNS)
    record CreateProposal(
            @GeneratedIfAbsent ProposalId id,
            @OwnLimit String path,
            @Nullable JsonNode body) implements ProposalCommand {}

    @Post(path = "/proposals/{id}/approve", relations = MULTISIG_OWNER, whenHalted = RUNS)
    record ApproveProposal(ProposalId id) implements ProposalCommand {}

    @Post(path = "/proposals/{id}/unapprove", relations = MULTISIG_OWNER, whenHalted = RUNS)
    record UnapproveProposal(ProposalId id) implements ProposalCommand {}

    @Post(path = "/proposals/{id}/cancel", relations = GovernanceRelation.PROPOSER, whenHalted = RUNS)
    record CancelProposal(ProposalId id) implements ProposalCommand {}

    /** Its result is that of the proposed command. */
    @Post(path = "/proposals/{id}/execute", relations = MULTISIG_OWNER, whenHalted = RUNS, result = JsonNode.class)
    record ExecuteProposal(ProposalId id) implements ProposalCommand {}
}
