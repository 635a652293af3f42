package dev.bursar.vault.query;

import static dev.bursar.vault.api.VaultError.RequestNotFound;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Label;
import dev.bursar.core.api.OwnLimit;
import dev.bursar.core.api.Refusal;
import dev.bursar.core.catalog.Binder;
import dev.bursar.core.catalog.Product;
import dev.bursar.core.log.Reader;
import dev.bursar.core.query.Get;
import dev.bursar.core.query.ReadModel;
import dev.bursar.core.query.Views;
import dev.bursar.core.query.table.Page;
import dev.bursar.core.query.table.Paging;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.ledger.query.Balances;
import dev.bursar.party.api.PartyId;
import dev.bursar.vault.api.ApiMeter;
import dev.bursar.vault.api.RevenuePoolId;
import dev.bursar.vault.api.VaultId;
import java.util.List;
import org.axonframework.queryhandling.QueryHandler;
import org.jspecify.annotations.Nullable;

public final class VaultQueries {
    @Get(path = "/vaults")
    record ListVaults(@Nullable PartyId owner, @Nullable RevenuePoolId revenuePool) {}

    @Get(path = "/vaults/{id}")
    record GetVault(VaultId id) {}

    @Get(path = "/vaults/{id}/api")
    record GetVaultApi(VaultId id, Label apiId) {}

    @Get(path = "/vaults/{id}/request")
    record GetVaultRequest(VaultId id, @OwnLimit String requestId) {}

    @Get(path = "/vaults/{id}/metadata")
    record GetVaultMetadata(VaultId id, Label offeringId) {}

    record VaultView(
            VaultId id,
            PartyId owner,
            AssetId asset,
            RevenuePoolId revenuePool,
            @Nullable PartyId allowedDepositor,
            Amount balance) {}

    record VaultApiView(
            Label apiId,
            @Nullable Amount price,
            long count,
            @Nullable Long quota) {}

    record VaultRequestView(
            String requestId,
            Amount amount,
            @Nullable Label apiId,
            @Nullable Long calls,
            boolean refunded) {}

    record VaultMetadataView(Label offeringId, @Nullable String metadata) {}

    public static ReadModel readModel() {
        return new ReadModel(
                "vaults",
                1,
                Product.VAULTS,
                List.of(RevenuePoolRow.class, VaultRow.class, ApiRow.class, RequestRow.class, VaultMetadataRow.class),
                rows -> List.of(new VaultProjection(rows)),
                List.of(new RevenuePoolQueries(), new VaultQueries()));
    }

    public static void requireReadsAccount(String id, Reader reader, Views views) {
        asParticipant(new VaultId(id), reader, views);
    }

    @QueryHandler
    Page<VaultView> handle(ListVaults query, Reader reader, Views views, Paging paging) {
        return views.from(VaultRow.class)
                .where(VaultRow::owner)
                .isIfGiven(query.owner())
                .where(VaultRow::revenuePool)
                .isIfGiven(query.revenuePool())
                .readByAny(reader, List.of(VaultRow::owner, VaultRow::allowedDepositor, VaultRow::poolOwner))
                .page(VaultRow::position, paging, row -> view(row, views));
    }

    @QueryHandler
    VaultView handle(GetVault query, Reader reader, Views views) {
        return view(asParticipant(query.id(), reader, views), views);
    }

    @QueryHandler
    VaultApiView handle(GetVaultApi query, Reader reader, Views views) {
        asParticipant(query.id(), reader, views);
        ApiMeter meter = ApiRow.meterOf(query.id(), query.apiId(), views);
        return new VaultApiView(query.apiId(), meter.price(), meter.count(), meter.quota());
    }

    @QueryHandler
    VaultRequestView handle(GetVaultRequest query, Reader reader, Views views) {
        asParticipant(query.id(), reader, views);
        RequestRow row = Refusal.unlessNull(
                views.find(RequestRow.class, query.id(), query.requestId()),
                RequestNotFound,
                "%s has not been billed for a request %s.",
                query.id(),
                Binder.quote(query.requestId()));
        return new VaultRequestView(row.requestId(), row.amount(), row.apiId(), row.calls(), row.refunded());
    }

    @QueryHandler
    VaultMetadataView handle(GetVaultMetadata query, Reader reader, Views views) {
        asParticipant(query.id(), reader, views);
        VaultMetadataRow row = views.find(VaultMetadataRow.class, query.id(), query.offeringId());
        return new VaultMetadataView(query.offeringId(), row == null ? null : row.metadata());
    }

    private static VaultView view(VaultRow row, Views views) {
        AssetId asset = row.state().asset();
        Amount balance = Balances.beside(views, VaultRow.class).of(row.id().account(), asset, row.changedAt());
        return new VaultView(row.id(), row.owner(), asset, row.revenuePool(), row.allowedDepositor(), balance);
    }

    private static VaultRow asParticipant(VaultId id, Reader reader, Views views) {
        VaultRow row = views.existing(VaultRow.class, id);
        reader.requireTakesPart(
                reader.is(row.owner()) || reader.is(row.allowedDepositor()) || reader.is(row.poolOwner()),
                "the vault " + id.value());
        return row;
    }
}
