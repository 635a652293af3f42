package dev.bursar.bank.api;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Get;
import dev.bursar.core.api.Page;
import dev.bursar.core.api.Query;
import dev.bursar.core.api.Readers;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.party.api.PartyId;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** The operator's bank accounts, their entries, and how both agree with the ledger. */
public interface BankQuery {
    @Get(path = "/bank-accounts", readers = Readers.PUBLIC)
    record ListBankAccounts() implements Query<Page<BankAccountView>> {}

    @Get(path = "/bank-accounts/{id}", readers = Readers.PUBLIC)
    record GetBankAccount(BankAccountId id) implements Query<BankAccountView> {}

    @Get(path = "/bank-accounts/{id}/reconciliation", readers = Readers.AUDITORS_AND_TREASURERS)
    record GetBankReconciliation(BankAccountId id) implements Query<BankReconciliation> {}

    /** Both dates are included, and the amount is signed. */
    @Get(path = "/bank-entries", readers = Readers.AUDITORS_AND_TREASURERS)
    record ListBankEntries(
            @Nullable BankAccountId bankAccount,
            @Nullable EntryStatus status,
            @Nullable PartyId party,
            @Nullable LocalDate from,
            @Nullable LocalDate to,
            @Nullable Amount amount)
            implements Query<Page<BankEntryView>> {}

    @Get(path = "/bank-entries/{id}", readers = Readers.AUDITORS_AND_TREASURERS)
    record GetBankEntry(BankEntryId id) implements Query<BankEntryView> {}

    /** With a payment reference, it gives only what that stands for. */
    @Get(path = "/bank-entries/{id}/suggestions", readers = Readers.AUDITORS_AND_TREASURERS)
    record ListEntrySuggestions(BankEntryId id, @Nullable String reference) implements Query<Page<EntrySuggestion>> {
        public ListEntrySuggestions(BankEntryId id) {
            this(id, null);
        }
    }

    @Get(path = "/audit/safeguarding", readers = Readers.AUDITORS_AND_TREASURERS)
    record GetSafeguarding(AssetId asset) implements Query<Safeguarding> {}
}
