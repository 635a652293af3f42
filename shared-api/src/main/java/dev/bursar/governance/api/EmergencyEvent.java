package dev.bursar.governance.api;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Event;
import dev.bursar.core.api.EventType;
import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.ledger.api.ChangesShortfall;
import dev.bursar.ledger.api.Posting;
import dev.bursar.party.api.PartyId;
import java.time.Instant;
import java.util.List;

public sealed interface EmergencyEvent extends Event {
    @EventType("emergency_withdrawal_initiated")
    record EmergencyWithdrawalInitiated(
            Account account, AssetId asset, Amount amount, PartyId to, long nonce, Instant unlockAt, Instant expiresAt)
            implements EmergencyEvent {}

    @EventType("emergency_withdrawal_executed")
    record EmergencyWithdrawalExecuted(
            long nonce,
            Account account,
            AssetId asset,
            Amount amount,
            PartyId to,
            Amount shortfall,
            List<Posting> postings)
            implements EmergencyEvent, ChangesShortfall {}

    @EventType("emergency_withdrawal_cancelled")
    record EmergencyWithdrawalCancelled(long nonce) implements EmergencyEvent {}

    @EventType("account_restored")
    record AccountRestored(Account account, AssetId asset, Amount amount, Amount shortfall, List<Posting> postings)
            implements EmergencyEvent, ChangesShortfall {}
}
