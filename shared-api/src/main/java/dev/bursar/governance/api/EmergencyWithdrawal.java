package dev.bursar.governance.api;

import static dev.bursar.governance.api.GovernanceError.EmergencyWithdrawNotFound;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Refusal;
import dev.bursar.governance.api.EmergencyEvent.EmergencyWithdrawalInitiated;
import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.party.api.PartyId;
import java.time.Duration;
import java.time.Instant;

/**
 * One emergency withdrawal.
 *
 * @param recorded its status by its events alone; time can still turn {@code Pending} into {@code Expired}
 */
public record EmergencyWithdrawal(
        UnlockWindow window, Account account, AssetId asset, Amount amount, PartyId to, Status recorded) {
    public enum Status {
        Pending,
        Executed,
        Cancelled,
        Expired
    }

    /** When the withdrawal with this nonce may be executed. */
    public record UnlockWindow(long nonce, Instant unlockAt, Instant expiresAt) {
        private static final Duration LOCKED = Duration.ofDays(1);
        private static final Duration OPEN = Duration.ofDays(7);

        public static UnlockWindow from(long nonce, Instant now) {
            return new UnlockWindow(nonce, now.plus(LOCKED), now.plus(LOCKED).plus(OPEN));
        }

        public boolean isUnlocked(Instant now) {
            return !now.isBefore(unlockAt);
        }
    }

    public static EmergencyWithdrawal of(EmergencyWithdrawalInitiated e) {
        UnlockWindow window = new UnlockWindow(e.nonce(), e.unlockAt(), e.expiresAt());
        return new EmergencyWithdrawal(window, e.account(), e.asset(), e.amount(), e.to(), Status.Pending);
    }

    public static Refusal notFound(long nonce) {
        return new Refusal(EmergencyWithdrawNotFound, "No emergency withdrawal has the nonce %d.", nonce);
    }

    public EmergencyWithdrawal endedAs(Status status) {
        return new EmergencyWithdrawal(window, account, asset, amount, to, status);
    }

    /** One still pending when the next begins has expired, and no reset of the clock may bring it back beside that one. */
    public EmergencyWithdrawal superseded() {
        return recorded == Status.Pending ? endedAs(Status.Expired) : this;
    }

    public Status status(Instant now) {
        return recorded == Status.Pending && !now.isBefore(window.expiresAt()) ? Status.Expired : recorded;
    }
}
