package dev.bursar.governance.api;

import dev.bursar.core.api.ErrorCode;
import org.jspecify.annotations.Nullable;

public enum GovernanceError implements ErrorCode {
    AccountNotFound(404, null),
    RoleNotHeld(409, 2007);

    private final int status;
    private final @Nullable Integer number;

    GovernanceError(int status, @Nullable Integer number) {
        this.status = status;
        this.number = number;
    }

    @Override
    public int status() {
        return status;
    }

    @Override
    public @Nullable Integer number() {
        return number;
    }
}
