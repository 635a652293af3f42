package dev.bursar.vault.api;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Label;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.ledger.api.Posting;
import dev.bursar.party.api.PartyId;
import dev.bursar.vault.api.VaultEvent.VaultCharged;
import dev.bursar.vault.api.VaultEvent.VaultRefunded;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The results of the commands that move money. Any other command's result is its event. */
public interface VaultResult {
    record VaultOpening(PartyId owner, AssetId asset, RevenuePoolId revenuePool, Amount initialBalance) {}

    record VaultMovement(Amount amount, Amount balance) {}

    /** A payment out of a vault or a pool, and what is left there. */
    record PaidOut(PartyId to, Amount amount, Amount balance) {}

    record Deduction(Amount amount, @Nullable String requestId, Amount balance) {}

    record ChargedCalls(
            Label apiId,
            long calls,
            Amount price,
            Amount amount,
            @Nullable String requestId,
            long count,
            Amount balance,
            @Nullable Long perCalls,
            @Nullable Amount carry) {
        public ChargedCalls(
                Label apiId,
                long calls,
                Amount price,
                Amount amount,
                @Nullable String requestId,
                long count,
                Amount balance) {
            this(apiId, calls, price, amount, requestId, count, balance, null, null);
        }

        public VaultCharged with(List<Posting> postings) {
            return new VaultCharged(apiId, calls, price, amount, requestId, count, balance, perCalls, carry, postings);
        }
    }

    record RefundedRequest(
            String requestId,
            Amount amount,
            @Nullable Label apiId,
            @Nullable Long calls,
            @Nullable Long count,
            Amount balance) {
        public VaultRefunded with(List<Posting> postings) {
            return new VaultRefunded(requestId, amount, apiId, calls, count, balance, postings);
        }
    }

    record ReservedAmount(String requestId, Amount amount, Instant expiresAt, Amount balance) {}

    record ReleasedAmount(String requestId, Amount amount) {}
}
