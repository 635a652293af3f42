package dev.bursar.core.log;

import dev.bursar.governance.api.ProposalId;
import dev.bursar.governance.api.ProposalPreview;
import dev.bursar.party.api.PartyId;

/** Lets a query ask the rules what a proposal would do. Nothing is stored, and the writer takes no part. */
public interface ProposalPreviews {
    ProposalPreview of(ProposalId proposal, PartyId executor);
}
