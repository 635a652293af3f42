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
import org.springframework.stereotype.Component;

/** What each proposal proposes. A body may take 1 MiB, which is too much to keep in a cached aggregate. */
@Component
@Selective
final class Motions implements Indexer {
    private final Index<Motion> motions;

    Motions(Indexes indexes) {
        motions = indexes.uncachedIndex("motion", Motion.class);
    }

    Motion of(ProposalId proposal) {
        return motions.get(Key.of(proposal));
    }

    @Override
    public void on(Event event, Stamp stamp) {
        if (event instanceof ProposalCreated e) {
            motions.put(Key.of(e.proposalId()), new Motion(e.path(), e.body()));
        }
    }
}
