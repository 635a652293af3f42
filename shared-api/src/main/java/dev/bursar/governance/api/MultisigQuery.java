package dev.bursar.governance.api;

import static dev.bursar.core.api.Readers.PUBLIC;

import dev.bursar.core.api.Get;
import dev.bursar.core.api.Page;
import dev.bursar.core.api.Query;
import org.jspecify.annotations.Nullable;

public interface MultisigQuery {
    @Get(path = "/system/multisig", readers = PUBLIC)
    record GetMultisig() implements Query<MultisigView> {}

    @Get(path = "/proposals")
    record ListProposals(@Nullable ProposalStatus status) implements Query<Page<ProposalView>> {}

    @Get(path = "/proposals/{id}")
    record GetProposal(ProposalId id) implements Query<ProposalView> {}

    @Get(path = "/proposals/{id}/preview")
    record PreviewProposal(ProposalId id) implements Query<ProposalPreview> {}
}
