package dev.bursar.party.command;

import static dev.bursar.core.api.Refusal.require;

import dev.bursar.core.api.CommonError;
import dev.bursar.core.api.Event;
import dev.bursar.core.command.index.Index;
import dev.bursar.core.command.index.Indexer;
import dev.bursar.core.command.index.Indexes;
import dev.bursar.core.command.index.Key;
import dev.bursar.core.log.Stamp;
import dev.bursar.party.api.PartyId;
import dev.bursar.party.api.SuspensionEvent;
import org.springframework.stereotype.Component;

/** Who is suspended. */
@Component
public final class Suspensions implements Indexer {
    private final Index<Boolean> suspended;

    /** Absent until the first suspension, so that until then no command looks for one. */
    private final Index<Boolean> anyEver;

    Suspensions(Indexes indexes) {
        suspended = indexes.index("suspended", Boolean.class);
        anyEver = indexes.index("suspended-ever", Boolean.class);
    }

    public boolean includes(PartyId party) {
        return anyEver.has(Key.NONE) && suspended.has(Key.of(party));
    }

    public void requireInGoodStanding(PartyId party) {
        require(
                !includes(party),
                CommonError.PartySuspended,
                "%s is suspended. Only the admin can reinstate it.",
                party);
    }

    /** Has the answer come along with the next row that is fetched. */
    public void expect(PartyId party) {
        if (anyEver.has(Key.NONE)) {
            suspended.expect(Key.of(party));
        }
    }

    @Override
    public void on(Event event, Stamp stamp) {
        if (event instanceof SuspensionEvent.PartySuspended e) {
            suspended.put(Key.of(e.party()), true);
            anyEver.put(Key.NONE, true);
        } else if (event instanceof SuspensionEvent.PartyReinstated e) {
            suspended.remove(Key.of(e.party()));
        }
    }
}
