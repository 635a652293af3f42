package dev.bursar.bank.api;

import dev.bursar.core.api.ErrorCode;
import dev.bursar.core.api.Status;

/** The codes of the bank. */
public enum BankError implements ErrorCode {
    @Status(404)
    BankAccountNotFound,
    @Status(404)
    BankEntryNotFound,
    @Status(404)
    PayoutNotFound,
    @Status(404)
    PaymentFileNotFound,
    @Status(409)
    EntryAlreadyMatched,
    @Status(409)
    EntryNotMatched,
    @Status(409)
    InvalidStatus,
    @Status(409)
    NoPayoutAccount,
    @Status(409)
    PayoutAccountNotReady,
    @Status(409)
    NothingToPay,
    @Status(409)
    PossibleDuplicate,
    @Status(409)
    PartyErased,
    @Status(422)
    InvalidIban,
    @Status(422)
    AssetMismatch
}
