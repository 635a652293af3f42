package dev.bursar.vault.api;

import static dev.bursar.core.api.WhenHalted.EXIT;
import static dev.bursar.core.api.Who.ANYONE;
import static dev.bursar.core.api.Who.TREASURER;
import static dev.bursar.vault.api.VaultRelation.ALLOWED_DEPOSITOR;
import static dev.bursar.vault.api.VaultRelation.OWNER;
import static dev.bursar.vault.api.VaultRelation.POOL_OWNER;
import static dev.bursar.vault.api.VaultRelation.RESERVE_MAKER;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Command;
import dev.bursar.core.api.Default;
import dev.bursar.core.api.GeneratedIfAbsent;
import dev.bursar.core.api.Label;
import dev.bursar.core.api.OwnLimit;
import dev.bursar.core.api.Post;
import dev.bursar.core.api.Required;
import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.party.api.PartyId;
import dev.bursar.vault.api.VaultEvent.VaultCounterReset;
import dev.bursar.vault.api.VaultEvent.VaultDepositorSet;
import dev.bursar.vault.api.VaultEvent.VaultLowBalanceSet;
import dev.bursar.vault.api.VaultEvent.VaultMetadataSet;
import dev.bursar.vault.api.VaultEvent.VaultMetadataUpdated;
import dev.bursar.vault.api.VaultEvent.VaultPriceSet;
import dev.bursar.vault.api.VaultEvent.VaultQuotaSet;
import dev.bursar.vault.api.VaultResult.ChargedCalls;
import dev.bursar.vault.api.VaultResult.Deduction;
import dev.bursar.vault.api.VaultResult.PaidOut;
import dev.bursar.vault.api.VaultResult.RefundedRequest;
import dev.bursar.vault.api.VaultResult.ReleasedAmount;
import dev.bursar.vault.api.VaultResult.ReservedAmount;
import dev.bursar.vault.api.VaultResult.VaultMovement;
import dev.bursar.vault.api.VaultResult.VaultOpening;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

public sealed interface VaultCommand extends Command {
    @Override
    VaultId id();

    /** A command that takes, or names, a request id. */
    sealed interface OfRequest extends VaultCommand {
        @Nullable
        String requestId();
    }

    @Post(path = "/vaults", who = ANYONE, result = VaultOpening.class)
    record CreateVault(
            @GeneratedIfAbsent VaultId id,
            AssetId asset,
            RevenuePoolId revenuePool,
            @Default("0") Amount initialBalance)
            implements VaultCommand {}

    /** Replaces the last one. With no {@code depositor} the vault has none. */
    @Post(path = "/vaults/{id}/set-allowed-depositor", relations = OWNER, result = VaultDepositorSet.class)
    record SetAllowedDepositor(VaultId id, @Nullable PartyId depositor) implements VaultCommand {}

    @Post(
            path = "/vaults/{id}/deposit",
            relations = {OWNER, ALLOWED_DEPOSITOR},
            result = VaultMovement.class)
    record DepositToVault(VaultId id, Amount amount) implements VaultCommand {}

    /** A deposit of money that arrived at an outside account. */
    @Post(path = "/vaults/{id}/deposit-from", who = TREASURER, internal = true)
    record DepositToVaultFrom(VaultId id, Account from, Amount amount) implements VaultCommand {}

    @Post(path = "/vaults/{id}/withdraw", relations = OWNER, whenHalted = EXIT, result = VaultMovement.class)
    record WithdrawFromVault(VaultId id, Amount amount) implements VaultCommand {}

    @Post(path = "/vaults/{id}/withdraw-to", relations = OWNER, whenHalted = EXIT, result = PaidOut.class)
    record WithdrawFromVaultTo(VaultId id, PartyId to, Amount amount) implements VaultCommand {}

    @Post(
            path = "/vaults/{id}/deduct",
            relations = {OWNER, ALLOWED_DEPOSITOR},
            result = Deduction.class)
    record Deduct(
            VaultId id, Amount amount, @OwnLimit @Nullable String requestId) implements OfRequest {}

    @Post(
            path = "/vaults/{id}/charge",
            relations = {OWNER, ALLOWED_DEPOSITOR},
            result = ChargedCalls.class)
    record ChargeCalls(
            VaultId id,
            Label apiId,
            long calls,
            @OwnLimit @Nullable String requestId,
            @Nullable Amount maxAmount) implements OfRequest {
        public ChargeCalls(VaultId id, Label apiId, long calls, @Nullable String requestId) {
            this(id, apiId, calls, requestId, null);
        }
    }

    /** Sets money aside for a call of unknown cost. A deduct or charge with its request id first returns it. */
    @Post(
            path = "/vaults/{id}/reserve",
            relations = {OWNER, ALLOWED_DEPOSITOR},
            result = ReservedAmount.class)
    record ReserveForRequest(VaultId id, @OwnLimit String requestId, Amount amount, Instant expiresAt)
            implements OfRequest {}

    /** For whoever made the reserve, and for the owner once it has expired. */
    @Post(
            path = "/vaults/{id}/release-reserve",
            relations = {OWNER, ALLOWED_DEPOSITOR, RESERVE_MAKER},
            whenHalted = EXIT,
            swept = true,
            result = ReleasedAmount.class)
    record ReleaseVaultReserve(VaultId id, @OwnLimit String requestId) implements OfRequest {}

    /** From now on the pool's prices, present and future, hold over the vault's own. */
    @Post(path = "/vaults/{id}/accept-prices", relations = OWNER)
    record AcceptSellerPrices(VaultId id) implements VaultCommand {}

    /** With no {@code amount} the vault has no mark. */
    @Post(
            path = "/vaults/{id}/set-low-balance",
            relations = {OWNER, ALLOWED_DEPOSITOR},
            result = VaultLowBalanceSet.class)
    record SetLowBalance(VaultId id, @Required @Nullable Amount amount) implements VaultCommand {}

    @Post(path = "/vaults/{id}/refund", relations = POOL_OWNER, result = RefundedRequest.class)
    record RefundRequest(VaultId id, @OwnLimit String requestId) implements OfRequest {}

    @Post(
            path = "/vaults/{id}/set-price",
            relations = {OWNER, ALLOWED_DEPOSITOR},
            result = VaultPriceSet.class)
    record SetApiPrice(VaultId id, Label apiId, Amount price) implements VaultCommand {}

    /** With no {@code quota} the API has no limit. */
    @Post(path = "/vaults/{id}/set-quota", relations = OWNER, result = VaultQuotaSet.class)
    record SetApiQuota(VaultId id, Label apiId, @Nullable Long quota) implements VaultCommand {}

    @Post(path = "/vaults/{id}/reset-counter", relations = OWNER, result = VaultCounterReset.class)
    record ResetApiCounter(VaultId id, Label apiId) implements VaultCommand {}

    @Post(path = "/vaults/{id}/set-metadata", relations = OWNER, result = VaultMetadataSet.class)
    record SetVaultMetadata(
            VaultId id, Label offeringId, @OwnLimit String metadata) implements VaultCommand {}

    @Post(path = "/vaults/{id}/update-metadata", relations = OWNER, result = VaultMetadataUpdated.class)
    record UpdateVaultMetadata(
            VaultId id, Label offeringId, @OwnLimit String metadata) implements VaultCommand {}
}
