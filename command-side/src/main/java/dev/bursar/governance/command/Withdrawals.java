package dev.bursar.governance.command;

import static dev.bursar.core.api.Refusal.require;
import static dev.bursar.governance.api.GovernanceError.AlreadyExecuted;
import static dev.bursar.governance.api.GovernanceError.EmergencyWithdrawAlreadyExists;
import static dev.bursar.governance.api.GovernanceError.EmergencyWithdrawCancelled;
import static dev.bursar.governance.api.GovernanceError.EmergencyWithdrawExpired;

import dev.bursar.core.api.Event;
import dev.bursar.core.command.index.Index;
import dev.bursar.core.command.index.Indexer;
import dev.bursar.core.command.index.Indexes;
import dev.bursar.core.command.index.Key;
import dev.bursar.core.log.Ignores;
import dev.bursar.core.log.Stamp;
import dev.bursar.governance.api.EmergencyEvent.AccountRestored;
import dev.bursar.governance.api.EmergencyEvent.EmergencyWithdrawalCancelled;
import dev.bursar.governance.api.EmergencyEvent.EmergencyWithdrawalExecuted;
import dev.bursar.governance.api.EmergencyEvent.EmergencyWithdrawalInitiated;
import dev.bursar.governance.api.EmergencyWithdrawal;
import dev.bursar.governance.api.EmergencyWithdrawal.Status;
import java.time.Instant;
import org.springframework.stereotype.Component;

/** The emergency withdrawals, by nonce. */
@Component
@Ignores(AccountRestored.class)
final class Withdrawals implements Indexer {
    private final Index<EmergencyWithdrawal> byNonce;
    private final Index<Long> lastNonce;

    Withdrawals(Indexes indexes) {
        byNonce = indexes.uncachedIndex("emergency", EmergencyWithdrawal.class);
        lastNonce = indexes.uncachedIndex("emergency-nonce", Long.class);
    }

    /** The nonce of a new one. There is one pending at a time, so only the latest can be in its way. */
    long nextNonce(Instant now) {
        long last = lastNonce.get(Key.NONE, 0L);
        require(
                last == 0 || byNonce.get(Key.of(last)).status(now) != Status.Pending,
                EmergencyWithdrawAlreadyExists,
                "Emergency withdrawal %d is pending. Execute or cancel it first.",
                last);
        return last + 1;
    }

    EmergencyWithdrawal pending(long nonce, Instant now) {
        EmergencyWithdrawal withdrawal = nonce > 0 ? byNonce.find(Key.of(nonce)) : null;
        if (withdrawal == null) {
            throw EmergencyWithdrawal.notFound(nonce);
        }
        Status status = withdrawal.status(now);
        String format = "Emergency withdrawal %d is %s.";
        require(status != Status.Executed, AlreadyExecuted, format, nonce, status);
        require(status != Status.Cancelled, EmergencyWithdrawCancelled, format, nonce, status);
        require(status != Status.Expired, EmergencyWithdrawExpired, format, nonce, status);
        return withdrawal;
    }

    @Override
    public void on(Event event, Stamp stamp) {
        if (event instanceof EmergencyWithdrawalInitiated e) {
            if (e.nonce() > 1) {
                byNonce.update(Key.of(e.nonce() - 1), EmergencyWithdrawal::superseded);
            }
            byNonce.put(Key.of(e.nonce()), EmergencyWithdrawal.of(e));
            lastNonce.put(Key.NONE, e.nonce());
        } else if (event instanceof EmergencyWithdrawalExecuted e) {
            byNonce.update(Key.of(e.nonce()), withdrawal -> withdrawal.endedAs(Status.Executed));
        } else if (event instanceof EmergencyWithdrawalCancelled e) {
            byNonce.update(Key.of(e.nonce()), withdrawal -> withdrawal.endedAs(Status.Cancelled));
        }
    }
}
