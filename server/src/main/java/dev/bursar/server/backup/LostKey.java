package dev.bursar.server.backup;

import dev.bursar.core.api.Id;
import dev.bursar.core.catalog.Binder;
import dev.bursar.core.command.Journal;
import dev.bursar.core.command.writer.CommandSide;
import dev.bursar.core.query.ReadModels;
import dev.bursar.party.api.IssuedKey;
import dev.bursar.party.api.PartyCommand.IssueKey;
import dev.bursar.party.api.PartyId;
import dev.bursar.party.command.Keys;
import dev.bursar.party.command.Parties;
import dev.bursar.server.books.BooksContext;
import dev.bursar.server.store.SqlStore;
import dev.bursar.server.store.StoreContents;
import dev.bursar.server.store.StoreSettings;
import dev.bursar.server.support.Failure;
import org.springframework.stereotype.Component;

/** The way back in for an operator who has lost the last key. Holding the stopped store is the authority. */
@Component
public final class LostKey {
    private final ReadModels models;

    LostKey(ReadModels models) {
        this.models = models;
    }

    public IssuedKey replace(String party, StoreSettings settings) {
        if (!Id.isWellFormed(party)) {
            throw new Failure(Binder.quote(party) + " is not a party's id.");
        }
        PartyId id = new PartyId(party);
        try (StoppedStore stopped = new StoppedStore(settings, SqlStore::openExisting)) {
            StoreContents.of(stopped.store()).requireBooks(settings);
            stopped.store().requireKeys();
            stopped.store().migrate(models);
            try (BooksContext books = new BooksContext(stopped.store())) {
                return books.getBean(CommandSide.class).asWriter(() -> {
                    if (books.getBean(Parties.class).find(id) == null) {
                        throw new Failure("There is no party " + party + " in " + settings + ".");
                    }
                    return books.getBean(Keys.class)
                            .issue(new IssueKey(id, null, null, false), Keys.newSecret(), books.getBean(Journal.class));
                });
            }
        }
    }
}
