package dev.bursar.bank.api;

import dev.bursar.core.api.Amount;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A booked line as a bank's file gives it.
 *
 * @param amount above 0 for a credit
 * @param reference the structured creditor reference
 * @param batchIds the ids of the message and the batch that ordered it, as far as the bank gives them
 * @param returned whether it is marked as a return or a reversal
 * @param balance after it, in a table that has such a column
 */
public record StatementLine(
        LocalDate date,
        Amount amount,
        @Nullable String counterparty,
        @Nullable String counterpartyAccount,
        @Nullable String text,
        @Nullable String reference,
        @Nullable String endToEndId,
        List<String> batchIds,
        boolean returned,
        @Nullable String returnReason,
        @Nullable Amount balance) {}
