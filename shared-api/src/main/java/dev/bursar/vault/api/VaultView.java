package dev.bursar.vault.api;

import dev.bursar.core.api.Amount;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.party.api.PartyId;
import org.jspecify.annotations.Nullable;

public record VaultView(
        VaultId id,
        PartyId owner,
        AssetId asset,
        RevenuePoolId revenuePool,
        @Nullable PartyId allowedDepositor,
        Amount balance,
        Amount reserved,
        @Nullable Amount lowBalance,
        boolean pricesAccepted,
        String paymentReference) {}
