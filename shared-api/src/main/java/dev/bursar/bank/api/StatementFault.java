package dev.bursar.bank.api;

import dev.bursar.core.api.ErrorCode;
import dev.bursar.core.api.Status;

/** Why a statement is not booked. These appear only among the problems of an import. */
public enum StatementFault implements ErrorCode {
    @Status(422)
    UnsupportedStatement,
    @Status(422)
    WrongBankAccount,

    @Status(422)
    StatementUnbalanced,
    @Status(422)
    StatementGap
}
