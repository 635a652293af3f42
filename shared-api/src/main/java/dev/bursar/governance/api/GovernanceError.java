package dev.bursar.governance.api;

import static dev.bursar.core.api.ErrorCategory.WRONG_STATE;

import dev.bursar.core.api.ErrorCode;
import dev.bursar.core.api.Status;

/** The codes of roles, the admin's office, the multisig and emergency withdrawals. */
public enum GovernanceError implements ErrorCode {
    @Status(value = 403, number = 2001)
    AdminNotSet,
    @Status(404)
    ProposalNotFound,
    @Status(404)
    OwnerNotFound,
    @Status(404)
    AccountNotFound,
    @Status(value = 404, number = 2101, category = WRONG_STATE)
    EmergencyWithdrawNotFound,
    @Status(value = 409, number = 2007)
    RoleNotHeld,
    @Status(value = 409, number = 2009)
    TransferInProgress,
    @Status(value = 409, number = 2200, category = WRONG_STATE)
    NoPendingTransfer,
    @Status(value = 409, number = 2202)
    InvalidPendingAccount,
    @Status(value = 409, number = 2203)
    TransferExpired,
    @Status(409)
    Halted,
    @Status(value = 409, category = WRONG_STATE)
    NotHalted,
    @Status(value = 409, category = WRONG_STATE)
    MultisigNotInitialized,
    @Status(409)
    ThresholdUnreachable,
    @Status(409)
    ThresholdNotMet,
    @Status(409)
    ProposalExpired,
    @Status(409)
    ProposalCancelled,
    @Status(409)
    ProposalTimelockNotElapsed,
    @Status(409)
    AlreadyExecuted,
    @Status(value = 409, number = 2102)
    EmergencyWithdrawTimelockNotElapsed,
    @Status(value = 409, number = 2103)
    EmergencyWithdrawExpired,
    @Status(value = 409, number = 2104)
    EmergencyWithdrawCancelled,
    @Status(value = 409, number = 2105)
    EmergencyWithdrawAlreadyExists,
    @Status(value = 422, number = 2002)
    IndexOutOfBounds,
    @Status(value = 422, number = 2201)
    InvalidLiveUntil,
    @Status(422)
    InvalidThreshold
}
