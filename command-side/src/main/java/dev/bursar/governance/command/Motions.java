package dev.bursar.governance.command;

import dev.bursar.core.api.Event;
import dev.bursar.core.command.index.Index;
import dev.bursar.core.command.index.Indexer;
import dev.bursar.core.command.index.Indexes;
import dev.bursar.core.command.index.Key;
import dev.bursar.core.log.Selective;
import dev.bursar.core.log.Stamp;
import dev.bursar.governance.api.ProposalEvent.ProposalCreated;
import dev.bursar.governance.api.ProposalId;
import dev.bursar.party.api.PartyId;
import dev.bursar.privacy.command.PersonalData;
import org.springframework.stereotype.Component;

/** What each proposal proposes. A body may take 1 MiB, which is too much to keep in a cached aggregate. */
@Component
@Selective
final class Motions implements Indexer {
    private record Kept(long position, PartyId proposer, Motion sealed) {}

    private final Index<Kept> motions;
    private final PersonalData personal;

    Motions(Indexes indexes, PersonalData personal) {
        this.personal = personal;
        motions = indexes.uncachedIndex("motion", Kept.class);
    }

    Motion of(ProposalId proposal) {
        Kept kept = motions.get(Key.of(proposal));
        return personal.opened(kept.sealed(), kept.position());
    }

    PartyId proposerOf(ProposalId proposal) {
        return motions.get(Key.of(proposal)).proposer();
    }

    @Override
    public void on(Event event, Stamp stamp) {
        if (event instanceof ProposalCreated e) {
            motions.put(
                    Key.of(e.proposalId()), new Kept(stamp.position(), e.proposer(), new Motion(e.path(), e.body())));
        }
    }
}
