package dev.bursar.vault.api;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Event;
import dev.bursar.core.api.EventType;
import dev.bursar.core.api.Label;
import dev.bursar.core.api.Opens;
import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.ledger.api.MovesMoney;
import dev.bursar.ledger.api.OpensPayable;
import dev.bursar.ledger.api.Posting;
import dev.bursar.party.api.PartyId;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code balance} and {@code count} are the values after the event, {@code previous} the value before. */
public sealed interface VaultEvent extends Event {
    /** Usage, paid for by one posting from the vault to its pool, or by none if it costs 0. */
    sealed interface UsageBilled extends VaultEvent, MovesMoney {
        Amount amount();

        @Nullable
        String requestId();
    }

    /** It changes the meter of its API, if it has one. */
    sealed interface MeterEvent extends VaultEvent {
        @Nullable
        Label apiId();
    }

    sealed interface ReserveEvent extends VaultEvent, MovesMoney {}

    sealed interface MetadataWritten extends VaultEvent {
        Label offeringId();

        String metadata();
    }

    @EventType("vault_created")
    record VaultCreated(
            PartyId owner, AssetId asset, RevenuePoolId revenuePool, Amount initialBalance, List<Posting> postings)
            implements VaultEvent, MovesMoney, Opens, OpensPayable {
        @Override
        public Account payableAs(String id) {
            return new VaultId(id).account();
        }
    }

    @EventType("vault_depositor_set")
    record VaultDepositorSet(
            @Nullable PartyId depositor, @Nullable PartyId previous) implements VaultEvent {}

    @EventType("vault_deposited")
    record VaultDeposited(Amount amount, Amount balance, List<Posting> postings) implements VaultEvent, MovesMoney {}

    @EventType("vault_withdrawn")
    record VaultWithdrawn(Amount amount, Amount balance, List<Posting> postings) implements VaultEvent, MovesMoney {}

    /** It has no balance, because the payee reads it. */
    @EventType("vault_withdrawn_to")
    record VaultWithdrawnTo(PartyId to, Amount amount, List<Posting> postings) implements VaultEvent, MovesMoney {}

    @EventType("vault_deducted")
    record VaultDeducted(Amount amount, @Nullable String requestId, Amount balance, List<Posting> postings)
            implements UsageBilled {}

    /** {@code perCalls} and {@code carry} are null unless the price is the seller's. */
    @EventType("vault_charged")
    record VaultCharged(
            Label apiId,
            long calls,
            Amount price,
            Amount amount,
            @Nullable String requestId,
            long count,
            Amount balance,
            @Nullable Long perCalls,
            @Nullable Amount carry,
            List<Posting> postings)
            implements UsageBilled, MeterEvent {
        public VaultCharged(
                Label apiId,
                long calls,
                Amount price,
                Amount amount,
                @Nullable String requestId,
                long count,
                Amount balance,
                List<Posting> postings) {
            this(apiId, calls, price, amount, requestId, count, balance, null, null, postings);
        }
    }

    /** For a deduct, {@code apiId}, {@code calls} and {@code count} are null. */
    @EventType("vault_refunded")
    record VaultRefunded(
            String requestId,
            Amount amount,
            @Nullable Label apiId,
            @Nullable Long calls,
            @Nullable Long count,
            Amount balance,
            List<Posting> postings)
            implements MeterEvent, MovesMoney {}

    @EventType("vault_price_set")
    record VaultPriceSet(
            Label apiId, Amount price, @Nullable Amount previous) implements MeterEvent {}

    @EventType("vault_quota_set")
    record VaultQuotaSet(
            Label apiId, @Nullable Long quota, @Nullable Long previous) implements MeterEvent {}

    @EventType("vault_counter_reset")
    record VaultCounterReset(Label apiId, long previous) implements MeterEvent {}

    @EventType("vault_metadata_set")
    record VaultMetadataSet(Label offeringId, String metadata) implements MetadataWritten {}

    @EventType("vault_metadata_updated")
    record VaultMetadataUpdated(Label offeringId, String metadata, String previous) implements MetadataWritten {}

    @EventType("vault_prices_accepted")
    record VaultPricesAccepted() implements VaultEvent {}

    @EventType("vault_reserved")
    record VaultReserved(String requestId, Amount amount, Instant expiresAt, Amount balance, List<Posting> postings)
            implements ReserveEvent {}

    /** It has no balance, because a depositor who has been replaced may send it. */
    @EventType("vault_reserve_released")
    record VaultReserveReleased(String requestId, Amount amount, List<Posting> postings) implements ReserveEvent {}

    @EventType("vault_low_balance_set")
    record VaultLowBalanceSet(
            @Nullable Amount amount, @Nullable Amount previous) implements VaultEvent {}

    @EventType("vault_balance_low")
    record VaultBalanceLow(Amount balance) implements VaultEvent {}
}
