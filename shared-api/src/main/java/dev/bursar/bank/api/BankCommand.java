package dev.bursar.bank.api;

import static dev.bursar.core.api.Refusal.require;
import static dev.bursar.core.api.Who.ADMIN;
import static dev.bursar.core.api.Who.TREASURER;

import dev.bursar.core.api.Command;
import dev.bursar.core.api.CommonError;
import dev.bursar.core.api.Default;
import dev.bursar.core.api.GeneratedIfAbsent;
import dev.bursar.core.api.OwnLimit;
import dev.bursar.core.api.Post;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.privacy.api.Erasure;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The operator's bank accounts, their statements, and the explaining of each line. */
public sealed interface BankCommand extends Command {
    @Post(path = "/bank-accounts", who = ADMIN)
    record OpenBankAccount(
            @GeneratedIfAbsent BankAccountId id,
            AssetId asset,
            String holderName,
            @Nullable String bic,
            @Nullable String iban,
            @Nullable String number)
            implements BankCommand {
        public OpenBankAccount {
            require((iban == null) != (number == null), CommonError.MalformedRequest, "Send either iban or number.");
        }
    }

    @Post(path = "/bank-accounts/{id}/book-statement", who = TREASURER, internal = true)
    record BookStatement(BankAccountId id, BankStatement statement, boolean autoMatch) implements BankCommand {}

    /** Its lines are oldest first. Those that an earlier table had are passed over. */
    @Post(path = "/bank-accounts/{id}/book-table", who = TREASURER, internal = true)
    record BookTable(BankAccountId id, List<StatementLine> lines, boolean autoMatch) implements BankCommand {}

    @Post(path = "/bank-entries/{id}/assign", who = TREASURER)
    record AssignEntry(
            BankEntryId id,
            List<EntryPart> parts,
            @Nullable String note,
            @Default("false") boolean force) implements BankCommand {}

    @Post(path = "/bank-entries/{id}/unassign", who = TREASURER)
    record UnassignEntry(BankEntryId id, @OwnLimit String reason) implements BankCommand {}

    @Post(path = "/bank-entries/{id}/erase", who = ADMIN, result = Erasure.class)
    record EraseEntry(BankEntryId id, @Nullable String reason) implements BankCommand {}
}
