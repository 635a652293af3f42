package dev.bursar.core.command;

import static dev.bursar.core.api.CommonError.AlreadyExists;
import static dev.bursar.core.api.Refusal.require;

import dev.bursar.core.api.Command;
import dev.bursar.core.api.Event;
import dev.bursar.core.api.Target;
import dev.bursar.core.command.index.Index;
import dev.bursar.core.command.index.Indexer;
import dev.bursar.core.command.index.Indexes;
import dev.bursar.core.command.index.Key;
import dev.bursar.core.command.index.LookAhead;
import dev.bursar.core.log.Caller;
import dev.bursar.core.log.Selective;
import dev.bursar.core.log.Stamp;
import dev.bursar.ledger.api.LedgerEvent.AssetRegistered;
import dev.bursar.party.api.PartyCommand.RegisterParty;
import dev.bursar.party.api.PartyEvent.PartyRegistered;
import dev.bursar.party.api.PartyId;
import java.util.Locale;
import org.springframework.stereotype.Component;

/** Keeps two parties, or two assets, from differing by letter case alone. */
@Component
@Selective
public final class CaselessIds implements Indexer, LookAhead {
    private final Index<Boolean> taken;

    public CaselessIds(Indexes indexes) {
        taken = indexes.uncachedIndex("caseless", Boolean.class);
    }

    public void requireFree(Target id) {
        boolean reserved = key(id).equals(key(PartyId.SYSTEM));
        require(
                !reserved && !taken.has(key(id)),
                AlreadyExists,
                "The id %s is taken, in this or another letter case.",
                id);
    }

    @Override
    public void expect(Command command, Caller caller) {
        if (command instanceof RegisterParty) {
            taken.expect(key(command.id()));
        }
    }

    @Override
    public void on(Event event, Stamp stamp) {
        if (event instanceof PartyRegistered e) {
            taken.put(key(e.id()), true);
        } else if (event instanceof AssetRegistered e) {
            taken.put(key(e.id()), true);
        }
    }

    private static Key key(Target id) {
        return Key.of(id.source().toLowerCase(Locale.ROOT));
    }
}
