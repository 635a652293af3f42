package dev.bursar.governance.api;

import static dev.bursar.governance.api.GovernanceError.ProposalNotFound;

import dev.bursar.core.api.ErrorCode;
import dev.bursar.core.api.Target;

public record ProposalId(String value) implements Target {
    @Override
    public String source() {
        return "/proposals/" + value;
    }

    @Override
    public ErrorCode notFoundCode() {
        return ProposalNotFound;
    }
}
