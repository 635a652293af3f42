package dev.bursar.vault.command;

import dev.bursar.core.api.Event;
import dev.bursar.core.command.index.Indexes;
import dev.bursar.core.log.Selective;
import dev.bursar.core.log.Stamp;
import dev.bursar.ledger.command.AccountDealings;
import dev.bursar.ledger.command.Ledger;
import dev.bursar.vault.api.RevenuePoolEvent.RevenuePoolCreated;
import dev.bursar.vault.api.RevenuePoolId;
import dev.bursar.vault.api.VaultEvent.VaultCreated;
import dev.bursar.vault.api.VaultId;
import dev.bursar.vault.api.VaultReserveId;
import org.springframework.stereotype.Component;

@Component
@Selective
final class VaultOwners extends AccountDealings {
    VaultOwners(Indexes indexes, Ledger ledger) {
        super(indexes, "vault-owner", ledger);
    }

    @Override
    public void on(Event event, Stamp stamp) {
        if (event instanceof VaultCreated e) {
            begin(e.owner(), "the owner", new VaultId(stamp.sourceId()), e.asset());
            begin(e.owner(), "the owner", new VaultReserveId(stamp.sourceId()), e.asset());
        } else if (event instanceof RevenuePoolCreated e) {
            begin(e.owner(), "the owner", new RevenuePoolId(stamp.sourceId()), e.asset());
        }
    }
}
