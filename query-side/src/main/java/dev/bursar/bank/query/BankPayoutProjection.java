package dev.bursar.bank.query;

import dev.bursar.bank.api.BankPayoutEvent;
import dev.bursar.bank.api.BankPayoutEvent.PayoutCancelled;
import dev.bursar.bank.api.BankPayoutEvent.PayoutFailed;
import dev.bursar.bank.api.BankPayoutEvent.PayoutRequested;
import dev.bursar.bank.api.BankPayoutEvent.PayoutReturned;
import dev.bursar.bank.api.BankPayoutEvent.PayoutSent;
import dev.bursar.bank.api.BankPayoutEvent.PayoutSettled;
import dev.bursar.bank.api.BankPayoutView;
import dev.bursar.bank.api.PayoutAccountEvent.PayoutAccountConfirmed;
import dev.bursar.bank.api.PayoutAccountEvent.PayoutAccountSet;
import dev.bursar.bank.api.PayoutAccountView;
import dev.bursar.bank.api.PayoutId;
import dev.bursar.bank.api.PayoutStatus;
import dev.bursar.core.log.Ignores;
import dev.bursar.core.log.Stamp;
import dev.bursar.core.query.table.Rows;
import org.axonframework.config.ProcessingGroup;
import org.axonframework.eventhandling.EventHandler;
import org.springframework.stereotype.Component;

@Component
@ProcessingGroup(BankPayoutReadModel.NAME)
@Ignores(BankPayoutEvent.PaymentFileCreated.class)
final class BankPayoutProjection {
    private final Rows rows;

    BankPayoutProjection(Rows rows) {
        this.rows = rows;
    }

    @EventHandler
    void on(PayoutAccountSet event) {
        rows.put(new PayoutAccountRow(
                event.party(),
                new PayoutAccountView(event.party(), event.name(), event.iban(), event.bic(), event.usableAt())));
    }

    @EventHandler
    void on(PayoutAccountConfirmed event, Stamp stamp) {
        PayoutAccountView set = rows.get(PayoutAccountRow.class, event.party()).account();
        if (stamp.time().isBefore(set.usableAt())) {
            rows.put(new PayoutAccountRow(
                    set.party(), new PayoutAccountView(set.party(), set.name(), set.iban(), set.bic(), stamp.time())));
        }
    }

    @EventHandler
    void on(PayoutRequested event, Stamp stamp) {
        BankPayoutView payout = new BankPayoutView(
                new PayoutId(stamp.sourceId()),
                event.party(),
                event.bankAccount(),
                event.asset(),
                event.amount(),
                event.name(),
                event.iban(),
                event.bic(),
                event.text(),
                PayoutStatus.Requested,
                null,
                null,
                event.endToEndId(),
                null,
                stamp.time(),
                null,
                null,
                null,
                null,
                null);
        rows.put(BankPayoutRow.of(payout, stamp.position()));
    }

    @EventHandler
    void on(PayoutSent event, Stamp stamp) {
        rows.put(payoutOf(stamp).sent(event.paymentFile(), stamp.time()));
    }

    @EventHandler
    void on(PayoutCancelled event, Stamp stamp) {
        rows.put(payoutOf(stamp).ended(PayoutStatus.Cancelled, stamp.time(), null));
    }

    @EventHandler
    void on(PayoutFailed event, Stamp stamp) {
        rows.put(payoutOf(stamp).ended(PayoutStatus.Failed, stamp.time(), event.reason()));
    }

    @EventHandler
    void on(PayoutSettled event, Stamp stamp) {
        rows.put(payoutOf(stamp).ended(PayoutStatus.Settled, stamp.time(), null));
    }

    @EventHandler
    void on(PayoutReturned event, Stamp stamp) {
        rows.put(payoutOf(stamp).returned(stamp.time(), event.reason(), event.amount()));
    }

    private BankPayoutRow payoutOf(Stamp stamp) {
        return rows.get(BankPayoutRow.class, stamp.sourceId());
    }
}
