package dev.bursar.vault.query;

import static dev.bursar.vault.api.VaultError.RequestNotFound;

import dev.bursar.core.api.Page;
import dev.bursar.core.api.Refusal;
import dev.bursar.core.catalog.Binder;
import dev.bursar.core.log.Reader;
import dev.bursar.core.query.Views;
import dev.bursar.core.query.table.Paging;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.ledger.api.PaymentReference;
import dev.bursar.ledger.query.AccountReaders;
import dev.bursar.ledger.query.Balances;
import dev.bursar.vault.api.VaultId;
import dev.bursar.vault.api.VaultMetadataView;
import dev.bursar.vault.api.VaultQuery.GetVault;
import dev.bursar.vault.api.VaultQuery.GetVaultMetadata;
import dev.bursar.vault.api.VaultQuery.GetVaultRequest;
import dev.bursar.vault.api.VaultQuery.ListVaultRequests;
import dev.bursar.vault.api.VaultQuery.ListVaults;
import dev.bursar.vault.api.VaultRequestView;
import dev.bursar.vault.api.VaultView;
import java.util.List;
import org.axonframework.queryhandling.QueryHandler;
import org.springframework.stereotype.Component;

@Component
final class VaultQueries implements AccountReaders {

    @Override
    public String accountKind() {
        return "vault";
    }

    @Override
    public void requireReadsAccount(String id, Reader reader, Views views) {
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
    Page<VaultRequestView> handle(ListVaultRequests query, Reader reader, Views views, Paging paging) {
        asParticipant(query.id(), reader, views);
        return views.from(RequestRow.class)
                .where(RequestRow::vault)
                .is(query.id())
                .page(RequestRow::position, paging, RequestRow::view);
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
        return row.view();
    }

    @QueryHandler
    VaultMetadataView handle(GetVaultMetadata query, Reader reader, Views views) {
        asParticipant(query.id(), reader, views);
        VaultMetadataRow row = views.find(VaultMetadataRow.class, query.id(), query.offeringId());
        return new VaultMetadataView(query.offeringId(), row == null ? null : row.metadata());
    }

    private static VaultView view(VaultRow row, Views views) {
        AssetId asset = row.state().asset();
        Balances balances = Balances.beside(views, VaultRow.class);
        return new VaultView(
                row.id(),
                row.owner(),
                asset,
                row.revenuePool(),
                row.allowedDepositor(),
                balances.of(row.id().account(), asset, row.changedAt()),
                balances.of(row.id().side().account(), asset, row.changedAt()),
                row.lowBalance(),
                row.pricesAccepted(),
                PaymentReference.of(row.position()));
    }

    static VaultRow asParticipant(VaultId id, Reader reader, Views views) {
        VaultRow row = views.existing(VaultRow.class, id);
        reader.requireTakesPart(
                reader.is(row.owner()) || reader.is(row.allowedDepositor()) || reader.is(row.poolOwner()),
                "the vault " + id.value());
        return row;
    }
}
