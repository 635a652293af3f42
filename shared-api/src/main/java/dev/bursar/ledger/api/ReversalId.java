package dev.bursar.ledger.api;

import dev.bursar.core.api.CommonError;
import dev.bursar.core.api.ErrorCode;
import dev.bursar.core.api.Target;

public record ReversalId(String value) implements Target {
    @Override
    public String source() {
        return "/reversals/" + value;
    }

    @Override
    public ErrorCode notFoundCode() {
        return CommonError.ReversalNotFound;
    }
}
