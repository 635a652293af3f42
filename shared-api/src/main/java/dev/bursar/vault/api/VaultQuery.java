package dev.bursar.vault.api;

import dev.bursar.core.api.Get;
import dev.bursar.core.api.Label;
import dev.bursar.core.api.OwnLimit;
import dev.bursar.core.api.Page;
import dev.bursar.core.api.Query;
import dev.bursar.core.api.TimeOrDate;
import dev.bursar.party.api.PartyId;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

public interface VaultQuery {
    @Get(path = "/vaults")
    record ListVaults(@Nullable PartyId owner, @Nullable RevenuePoolId revenuePool) implements Query<Page<VaultView>> {}

    @Get(path = "/vaults/{id}")
    record GetVault(VaultId id) implements Query<VaultView> {}

    @Get(path = "/vaults/{id}/api")
    record GetVaultApi(VaultId id, Label apiId) implements Query<VaultApiView> {}

    @Get(path = "/vaults/{id}/request")
    record GetVaultRequest(VaultId id, @OwnLimit String requestId) implements Query<VaultRequestView> {}

    @Get(path = "/vaults/{id}/metadata")
    record GetVaultMetadata(VaultId id, Label offeringId) implements Query<VaultMetadataView> {}

    @Get(path = "/vaults/{id}/apis")
    record ListVaultApis(VaultId id) implements Query<Page<VaultApiView>> {}

    @Get(path = "/vaults/{id}/requests")
    record ListVaultRequests(VaultId id) implements Query<Page<VaultRequestView>> {}

    @Get(path = "/vaults/{id}/reserves")
    record ListVaultReserves(VaultId id) implements Query<Page<VaultReserveView>> {}

    @Get(path = "/vaults/{id}/usage")
    record ListVaultUsage(
            VaultId id,
            @Nullable TimeOrDate from,
            @Nullable TimeOrDate to,
            @Nullable ZoneId zone) implements Query<Page<VaultUsageView>> {}
}
