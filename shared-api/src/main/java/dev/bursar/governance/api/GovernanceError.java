package dev.bursar.governance.api;

import dev.bursar.core.api.ErrorCode;
import org.jspecify.annotations.Nullable;

/** The codes of roles, the admin's office, the multisig and emergency withdrawals. */
public enum GovernanceError implements ErrorCode {
    AdminNotSet(403, 2001),
    ProposalNotFound(404, null),
    OwnerNotFound(404, null),
    AccountNotFound(404, null),
    EmergencyWithdrawNotFound(404, 2101),
    RoleNotHeld(409, 2007),
    TransferInProgress(409, 2009),
    NoPendingTransfer(409, 2200),
    InvalidPendingAccount(409, 2202),
    TransferExpired(409, 2203),
    Halted(409, null),
    NotHalted(409, null),
    MultisigNotInitialized(409, null),
    ThresholdUnreachable(409, null),
    ThresholdNotMet(409, null),
    ProposalExpired(409, null),
    ProposalTimelockNotElapsed(409, null),
    AlreadyExecuted(409, null),
    EmergencyWithdrawTimelockNotElapsed(409, 2102),
    EmergencyWithdrawExpired(409, 2103),
    EmergencyWithdrawCancelled(409, 2104),
    EmergencyWithdrawAlreadyExists(409, 2105),
    IndexOutOfBounds(422, 2002),
    InvalidLiveUntil(422, 2201),
    InvalidThreshold(422, null);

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
