package dev.bursar.bank.query;

import dev.bursar.bank.api.BankAccountId;
import dev.bursar.bank.api.BankEntryId;
import dev.bursar.bank.api.BankEntryView;
import dev.bursar.bank.api.EntryPart;
import dev.bursar.bank.api.EntryStatus;
import dev.bursar.core.api.Amount;
import dev.bursar.core.query.table.Table;
import dev.bursar.party.api.PartyId;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Table(
        name = "bank_entry",
        key = "id",
        indexes = {
            "position",
            "bankAccount, position",
            "status, position",
            "bankAccount, status, position",
            "amount, position",
            "bankAccount, status, epochDay"
        })
record BankEntryRow(
        BankEntryId id,
        long position,
        BankAccountId bankAccount,
        EntryStatus status,
        long epochDay,
        Amount amount,
        List<PartyId> parties,
        BankEntryView view) {
    static BankEntryRow of(long position, List<PartyId> parties, BankEntryView view) {
        return new BankEntryRow(
                view.id(),
                position,
                view.bankAccount(),
                view.status(),
                view.date().toEpochDay(),
                view.amount(),
                parties,
                view);
    }

    BankEntryRow with(EntryStatus next, List<EntryPart> parts, List<PartyId> about, @Nullable String note) {
        return of(
                position,
                about,
                new BankEntryView(
                        id,
                        bankAccount,
                        view.asset(),
                        view.date(),
                        amount,
                        view.counterparty(),
                        view.counterpartyAccount(),
                        view.text(),
                        view.endToEndId(),
                        view.returnReason(),
                        next,
                        parts,
                        note));
    }
}
