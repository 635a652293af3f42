package dev.bursar.governance.query;

import dev.bursar.core.log.Ignores;
import dev.bursar.core.log.Stamp;
import dev.bursar.core.query.table.Rows;
import dev.bursar.governance.api.EmergencyEvent;
import dev.bursar.governance.api.EmergencyEvent.EmergencyWithdrawalCancelled;
import dev.bursar.governance.api.EmergencyEvent.EmergencyWithdrawalExecuted;
import dev.bursar.governance.api.EmergencyEvent.EmergencyWithdrawalInitiated;
import dev.bursar.governance.api.EmergencyWithdrawal;
import org.axonframework.config.ProcessingGroup;
import org.axonframework.eventhandling.EventHandler;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

@Component
@ProcessingGroup(GovernanceReadModel.NAME)
@Order(4)
@Ignores({EmergencyEvent.AccountRestored.class})
final class EmergencyProjection {

    private final Rows rows;

    EmergencyProjection(Rows rows) {
        this.rows = rows;
    }

    @EventHandler
    void on(EmergencyWithdrawalInitiated event, Stamp stamp) {
        WithdrawalRow previous = rows.find(WithdrawalRow.class, event.nonce() - 1);
        if (previous != null) {
            rows.put(new WithdrawalRow(
                    previous.nonce(), stamp.position(), previous.state().superseded()));
        }
        rows.put(new WithdrawalRow(event.nonce(), stamp.position(), EmergencyWithdrawal.of(event)));
    }

    @EventHandler
    void on(EmergencyWithdrawalExecuted event, Stamp stamp) {
        end(event.nonce(), EmergencyWithdrawal.Status.Executed, stamp);
    }

    @EventHandler
    void on(EmergencyWithdrawalCancelled event, Stamp stamp) {
        end(event.nonce(), EmergencyWithdrawal.Status.Cancelled, stamp);
    }

    private void end(long nonce, EmergencyWithdrawal.Status status, Stamp stamp) {
        rows.put(new WithdrawalRow(
                nonce,
                stamp.position(),
                rows.get(WithdrawalRow.class, nonce).state().endedAs(status)));
    }
}
