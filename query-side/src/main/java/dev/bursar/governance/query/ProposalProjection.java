package dev.bursar.governance.query;

import dev.bursar.core.log.Stamp;
import dev.bursar.core.query.table.Rows;
import dev.bursar.governance.api.ProposalEvent;
import dev.bursar.governance.api.ProposalEvent.ProposalCreated;
import dev.bursar.governance.api.ProposalState;
import dev.bursar.governance.api.ProposalStatus;
import java.time.Instant;
import org.axonframework.config.ProcessingGroup;
import org.axonframework.eventhandling.EventHandler;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

@Component
@ProcessingGroup(GovernanceReadModel.NAME)
@Order(3)
final class ProposalProjection {

    private final Rows rows;

    ProposalProjection(Rows rows) {
        this.rows = rows;
    }

    @EventHandler
    void on(ProposalCreated e, Stamp stamp) {
        rows.put(new ProposalRow(
                e.proposalId(),
                stamp.position(),
                ProposalStatus.Open,
                e.expiresAt(),
                e.proposer(),
                e.path(),
                e.body(),
                ProposalState.of(e)));
    }

    @EventHandler
    void on(ProposalEvent event) {
        ProposalRow row = rows.get(ProposalRow.class, event.proposalId());
        ProposalState state = row.state().after(event);
        rows.put(new ProposalRow(
                row.id(),
                row.position(),
                state.status(Instant.MIN),
                row.expiresAt(),
                row.proposer(),
                row.path(),
                row.body(),
                state));
    }
}
