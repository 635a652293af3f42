package dev.bursar.bank.api;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Event;
import dev.bursar.core.api.EventType;
import dev.bursar.core.api.Opens;
import dev.bursar.core.api.Personal;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.ledger.api.MovesMoney;
import dev.bursar.ledger.api.Posting;
import dev.bursar.party.api.PartyId;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The source of each is its payout, or for a file's creation the file. */
public sealed interface BankPayoutEvent extends Event {
    /** It fixes the payee's account. */
    @EventType("payout_requested")
    record PayoutRequested(
            PartyId party,
            BankAccountId bankAccount,
            AssetId asset,
            Amount amount,

            @Personal(of = "party", alwaysSealed = true) @Nullable
            String text,

            @Personal(of = "party", alwaysSealed = true) String name,
            @Personal(of = "party", alwaysSealed = true) String iban,

            @Personal(of = "party", alwaysSealed = true) @Nullable
            String bic,

            String endToEndId,
            List<Posting> postings)
            implements BankPayoutEvent, MovesMoney, Opens {}

    @EventType("payout_cancelled")
    record PayoutCancelled(PartyId party, List<Posting> postings) implements BankPayoutEvent, MovesMoney {}

    /** A {@code payout_sent} follows for each of its payouts. */
    @EventType("payment_file_created")
    record PaymentFileCreated(
            BankAccountId bankAccount,
            AssetId asset,
            LocalDate executionDate,
            long count,
            Amount total,
            String messageId)
            implements BankPayoutEvent, Opens {}

    @EventType("payout_sent")
    record PayoutSent(PartyId party, PaymentFileId paymentFile) implements BankPayoutEvent {}

    @EventType("payout_failed")
    record PayoutFailed(PartyId party, String reason, List<Posting> postings) implements BankPayoutEvent, MovesMoney {}

    /** It has postings only if its entry's match had no room for them. */
    @EventType("payout_settled")
    record PayoutSettled(PartyId party, BankEntryId entry, List<Posting> postings)
            implements BankPayoutEvent, MovesMoney {}

    @EventType("payout_returned")
    record PayoutReturned(
            PartyId party, BankEntryId entry, @Nullable String reason, Amount amount) implements BankPayoutEvent {}
}
