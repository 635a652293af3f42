package dev.bursar.bank.api;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Personal;
import dev.bursar.ledger.api.AssetId;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A line of a statement, and what explains it.
 *
 * @param amount above 0 for a credit
 * @param note the code of what kept it from being matched at once, or the note that it was assigned with
 */
public record BankEntryView(
        BankEntryId id,
        BankAccountId bankAccount,
        AssetId asset,
        LocalDate date,
        Amount amount,
        @Personal @Nullable String counterparty,
        @Personal @Nullable String counterpartyAccount,
        @Personal @Nullable String text,
        @Nullable String endToEndId,
        @Nullable String returnReason,
        EntryStatus status,
        List<EntryPart> parts,
        @Nullable String note) {}
