package dev.bursar.bank.query;

import dev.bursar.bank.api.BankAccountEvent.BankAccountOpened;
import dev.bursar.bank.api.BankAccountId;
import dev.bursar.bank.api.BankPayoutEvent.PaymentFileCreated;
import dev.bursar.bank.api.PaymentFileId;
import dev.bursar.bank.api.PaymentFileView;
import dev.bursar.core.log.Selective;
import dev.bursar.core.log.Stamp;
import dev.bursar.core.query.table.Rows;
import org.axonframework.config.ProcessingGroup;
import org.axonframework.eventhandling.EventHandler;
import org.springframework.stereotype.Component;

@Component
@ProcessingGroup(BankPayoutReadModel.NAME)
@Selective
final class PaymentFileProjection {
    private final Rows rows;

    PaymentFileProjection(Rows rows) {
        this.rows = rows;
    }

    @EventHandler
    void on(BankAccountOpened event, Stamp stamp) {
        rows.put(new PayingAccountRow(new BankAccountId(stamp.sourceId()), event));
    }

    @EventHandler
    void on(PaymentFileCreated event, Stamp stamp) {
        PaymentFileId id = new PaymentFileId(stamp.sourceId());
        PaymentFileView file = new PaymentFileView(
                id,
                event.bankAccount(),
                event.asset(),
                event.executionDate(),
                event.count(),
                event.total(),
                event.messageId(),
                stamp.time());
        rows.put(new PaymentFileRow(id, stamp.position(), event.bankAccount(), file));
    }
}
