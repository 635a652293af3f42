package dev.bursar.governance.api;

import static dev.bursar.core.api.Readers.PUBLIC;

import dev.bursar.core.api.Get;
import dev.bursar.core.api.Query;
import org.jspecify.annotations.Nullable;

public interface EmergencyQuery {
    /** With no nonce, the latest. */
    @Get(path = "/system/emergency-withdrawal", readers = PUBLIC)
    record GetEmergencyWithdrawal(@Nullable Long nonce) implements Query<EmergencyWithdrawalView> {}
}
