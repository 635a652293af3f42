package dev.bursar.vault.query;

import dev.bursar.core.api.Page;
import dev.bursar.core.log.Reader;
import dev.bursar.core.query.Views;
import dev.bursar.core.query.table.Paging;
import dev.bursar.ledger.query.AccountReaders;
import dev.bursar.vault.api.VaultId;
import dev.bursar.vault.api.VaultQuery.ListVaultReserves;
import dev.bursar.vault.api.VaultReserveId;
import dev.bursar.vault.api.VaultReserveView;
import org.axonframework.queryhandling.QueryHandler;
import org.springframework.stereotype.Component;

/** A vault's reserves and their account are read by whoever reads the vault. */
@Component
final class VaultReserveQueries implements AccountReaders {
    @Override
    public String accountKind() {
        return VaultReserveId.KIND;
    }

    @Override
    public void requireReadsAccount(String id, Reader reader, Views views) {
        VaultQueries.asParticipant(new VaultId(id), reader, views);
    }

    @QueryHandler
    Page<VaultReserveView> handle(ListVaultReserves query, Reader reader, Views views, Paging paging) {
        VaultQueries.asParticipant(query.id(), reader, views);
        return VaultReserveRow.of(query.id(), views)
                .page(
                        VaultReserveRow::position,
                        paging,
                        row -> new VaultReserveView(row.requestId(), row.amount(), row.expiresAt()));
    }
}
