package dev.bursar.vault.command;

import static dev.bursar.vault.api.VaultRelation.RESERVE_MAKER;

import dev.bursar.core.api.Command;
import dev.bursar.core.api.Event;
import dev.bursar.core.command.Relations;
import dev.bursar.core.command.index.Indexer;
import dev.bursar.core.log.Selective;
import dev.bursar.core.log.Stamp;
import dev.bursar.party.api.PartyId;
import dev.bursar.vault.api.VaultCommand.ReleaseVaultReserve;
import dev.bursar.vault.api.VaultEvent.VaultReserveReleased;
import dev.bursar.vault.api.VaultEvent.VaultReserved;
import dev.bursar.vault.api.VaultId;
import dev.bursar.vault.command.BilledRequests.OpenReserve;
import org.springframework.stereotype.Component;

/** Keeps each open reserve with its request id, and knows who made it. */
@Component
@Selective
final class OpenReserves implements Indexer, Relations<VaultId> {
    private final BilledRequests requests;

    OpenReserves(BilledRequests requests) {
        this.requests = requests;
    }

    @Override
    public boolean holds(String relation, PartyId party, VaultId id) {
        return false;
    }

    @Override
    public boolean holds(String relation, PartyId party, VaultId id, Command command) {
        if (relation.equals(RESERVE_MAKER) && command instanceof ReleaseVaultReserve release) {
            OpenReserve reserve = requests.findReserve(id, release.requestId());
            return reserve != null && party.equals(reserve.maker());
        }
        return false;
    }

    @Override
    public void on(Event event, Stamp stamp) {
        if (event instanceof VaultReserved e) {
            requests.putReserve(
                    new VaultId(stamp.sourceId()),
                    e.requestId(),
                    new OpenReserve(stamp.caller().party(), e.amount(), e.expiresAt()));
        } else if (event instanceof VaultReserveReleased e) {
            requests.removeReserve(new VaultId(stamp.sourceId()), e.requestId());
        }
    }
}
