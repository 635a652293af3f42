package dev.bursar.governance.api;

import dev.bursar.core.api.Amount;
import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.party.api.PartyId;
import java.time.Instant;

public record EmergencyWithdrawalView(
        long nonce,
        Account account,
        AssetId asset,
        Amount amount,
        PartyId to,
        EmergencyWithdrawal.Status status,
        Instant unlockAt,
        Instant expiresAt,
        long untilUnlockSeconds,
        long untilExpirySeconds,
        boolean canExecute) {}
