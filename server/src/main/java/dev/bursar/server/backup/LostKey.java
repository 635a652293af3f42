package dev.bursar.server.backup;

import dev.bursar.core.api.Id;
import dev.bursar.core.catalog.Binder;
import dev.bursar.core.command.writer.CommandSide;
import dev.bursar.party.api.IssuedKey;
import dev.bursar.party.api.PartyCommand.IssueKey;
import dev.bursar.party.api.PartyId;
import dev.bursar.party.command.Keys;
import dev.bursar.party.command.Parties;
import dev.bursar.server.store.SqlStore;
import dev.bursar.server.store.StoreContents;
import dev.bursar.server.store.StoreSettings;
import dev.bursar.server.support.Failure;

/** The way back in for an operator who has lost the last key. Holding the stopped store is the authority. */
public final class LostKey {
    private LostKey() {}

    public static IssuedKey replace(String party, StoreSettings settings) {
        if (!Id.isWellFormed(party)) {
            throw new Failure(Binder.quote(party) + " is not a party's id.");
        }
        PartyId id = new PartyId(party);
        try (StoppedStore stopped = new StoppedStore(settings, SqlStore::openExisting)) {
            StoreContents.of(stopped.store()).requireBooks(settings);
            stopped.store().migrate();
            try (CommandSide commands = stopped.startCommandSide()) {
                return commands.asWriter(state -> {
                    if (state.get(Parties.class).find(id) == null) {
                        throw new Failure("There is no party " + party + " in " + settings + ".");
                    }
                    return state.get(Keys.class)
                            .issue(new IssueKey(id, null, null, false), Keys.newSecret(), state.journal());
                });
            }
        }
    }
}
