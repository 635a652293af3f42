package dev.bursar.bank.audit;

import dev.bursar.bank.api.BankPayoutEvent.PaymentFileCreated;
import dev.bursar.bank.api.BankPayoutEvent.PayoutCancelled;
import dev.bursar.bank.api.BankPayoutEvent.PayoutFailed;
import dev.bursar.bank.api.BankPayoutEvent.PayoutRequested;
import dev.bursar.bank.api.BankPayoutEvent.PayoutReturned;
import dev.bursar.bank.api.BankPayoutEvent.PayoutSent;
import dev.bursar.bank.api.BankPayoutEvent.PayoutSettled;
import dev.bursar.bank.api.PayoutId;
import dev.bursar.bank.api.PayoutStatus;
import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Event;
import dev.bursar.core.api.Keyed;
import dev.bursar.core.log.Ignores;
import dev.bursar.core.log.Stamp;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.server.audit.Invariant;
import dev.bursar.server.audit.Liabilities;
import dev.bursar.server.audit.Scratch;
import org.springframework.stereotype.Component;

/** A payout's account holds its amount while it is {@code Requested} or {@code Sent}, and it takes no step twice. */
@Component
@Ignores(PaymentFileCreated.class)
final class BankPayoutInvariant implements Invariant {
    record PayoutStage(AssetId asset, PayoutStatus status) {}

    @Override
    public void on(Event event, Stamp stamp, Scratch scratch, Liabilities liabilities) {
        if (event instanceof PayoutRequested e) {
            PayoutId id = new PayoutId(stamp.sourceId());
            stagesIn(scratch).put(id, new PayoutStage(e.asset(), PayoutStatus.Requested));
            liabilities.set(id, e.asset(), e.amount());
        } else if (event instanceof PayoutSent) {
            step(stamp, PayoutStatus.Requested, PayoutStatus.Sent, scratch, liabilities);
        } else if (event instanceof PayoutCancelled) {
            step(stamp, PayoutStatus.Requested, PayoutStatus.Cancelled, scratch, liabilities);
        } else if (event instanceof PayoutFailed) {
            step(stamp, PayoutStatus.Sent, PayoutStatus.Failed, scratch, liabilities);
        } else if (event instanceof PayoutSettled) {
            step(stamp, PayoutStatus.Sent, PayoutStatus.Settled, scratch, liabilities);
        } else if (event instanceof PayoutReturned) {
            step(stamp, PayoutStatus.Settled, PayoutStatus.Returned, scratch, liabilities);
        }
    }

    private static void step(
            Stamp stamp, PayoutStatus from, PayoutStatus to, Scratch scratch, Liabilities liabilities) {
        PayoutId id = new PayoutId(stamp.sourceId());
        Keyed<PayoutId, PayoutStage> stages = stagesIn(scratch);
        PayoutStage before = stages.get(id);
        if (before.status() != from) {
            liabilities.rule(id, false, "It became %s while it was %s.".formatted(to, before.status()));
        }
        stages.put(id, new PayoutStage(before.asset(), to));
        if (to != PayoutStatus.Sent) {
            liabilities.set(id, before.asset(), Amount.ZERO);
        }
    }

    private static Keyed<PayoutId, PayoutStage> stagesIn(Scratch scratch) {
        return scratch.keyed("bank payouts", PayoutStage.class);
    }
}
