package dev.bursar.bank.api;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Event;
import dev.bursar.core.api.EventType;
import dev.bursar.core.api.NotAReader;
import dev.bursar.core.api.Opens;
import dev.bursar.core.api.Personal;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.ledger.api.MovesMoney;
import dev.bursar.ledger.api.Posting;
import dev.bursar.ledger.api.Repays;
import dev.bursar.party.api.PartyId;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The source of each is its entry. */
public sealed interface BankEntryEvent extends Event {
    BankEntryId entry();

    /**
     * A line of a statement.
     *
     * @param returned whether the bank marked it as a return or a reversal
     * @param note the code of what kept it from being matched at once
     * @param twin the position of the event that may have recorded the same money by hand
     * @param fingerprint what a row of a table is known by
     */
    @EventType("bank_entry_booked")
    record BankEntryBooked(
            BankEntryId entry,
            BankAccountId bankAccount,
            AssetId asset,
            LocalDate date,
            Amount amount,

            @Personal(of = Personal.NOBODY_YET, alwaysSealed = true) @Nullable
            String counterparty,

            @Personal(of = Personal.NOBODY_YET, alwaysSealed = true) @Nullable
            String counterpartyAccount,

            @Personal(of = Personal.NOBODY_YET, alwaysSealed = true) @Nullable
            String text,

            @Nullable String endToEndId,
            boolean returned,
            @Nullable String returnReason,
            @Nullable String note,
            @Nullable Long twin,
            @Nullable String fingerprint,
            List<Posting> postings)
            implements BankEntryEvent, MovesMoney, Opens {}

    /**
     * The entry is explained. A contract's own event carries what is paid into it, and so do the settlements of a file
     * that has more payouts than an event has postings.
     *
     * @param rule null if it was assigned by hand
     * @param parties whom the entry is about: those of its parts, and of the payouts and contracts among them
     * @param twins the positions of the events recorded by hand that it was forced past
     */
    @EventType("bank_entry_matched")
    record BankEntryMatched(
            BankEntryId entry,
            List<EntryPart> parts,
            @Nullable Integer rule,
            @Nullable String note,
            @NotAReader List<PartyId> parties,
            List<Long> twins,
            List<Posting> postings)
            implements BankEntryEvent, Repays {}

    @EventType("bank_entry_unmatched")
    record BankEntryUnmatched(BankEntryId entry, String reason, List<Posting> postings)
            implements BankEntryEvent, Repays {}

    @EventType("bank_entry_erased")
    record BankEntryErased(BankEntryId entry, @Nullable String reason) implements BankEntryEvent {}
}
