package dev.bursar.governance.command;

import static dev.bursar.core.api.CommonError.InsufficientFunds;
import static dev.bursar.core.api.CommonError.InvalidAmount;
import static dev.bursar.core.api.CommonError.InvalidValue;
import static dev.bursar.core.command.RuleFixture.THE_ADMIN;
import static dev.bursar.core.command.RuleFixture.USD;
import static dev.bursar.governance.api.GovernanceError.AccountNotFound;
import static dev.bursar.governance.api.GovernanceError.AlreadyExecuted;
import static dev.bursar.governance.api.GovernanceError.EmergencyWithdrawAlreadyExists;
import static dev.bursar.governance.api.GovernanceError.EmergencyWithdrawCancelled;
import static dev.bursar.governance.api.GovernanceError.EmergencyWithdrawExpired;
import static dev.bursar.governance.api.GovernanceError.EmergencyWithdrawTimelockNotElapsed;
import static dev.bursar.governance.api.GovernanceError.NotHalted;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.core.api.Amount;
import dev.bursar.core.command.RuleFixture;
import dev.bursar.governance.api.EmergencyCommand.CancelEmergencyWithdrawal;
import dev.bursar.governance.api.EmergencyCommand.ExecuteEmergencyWithdrawal;
import dev.bursar.governance.api.EmergencyCommand.InitiateEmergencyWithdrawal;
import dev.bursar.governance.api.EmergencyCommand.RestoreAccount;
import dev.bursar.governance.api.InstallationCommand.FreezeSystem;
import dev.bursar.governance.api.InstallationCommand.UnfreezeSystem;
import dev.bursar.ledger.api.Account;
import dev.bursar.party.api.PartyId;
import dev.bursar.timelock.api.TimeBound;
import dev.bursar.timelock.api.TimelockCommand.ClaimTimelock;
import dev.bursar.timelock.api.TimelockCommand.CreateTimelock;
import dev.bursar.timelock.api.TimelockId;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class EmergencyTest {
    private static final long DAY = 86_400;
    private static final TimelockId LOCK = new TimelockId("lock");
    private static final ExecuteEmergencyWithdrawal EXECUTE = new ExecuteEmergencyWithdrawal(1);

    private final RuleFixture books = new RuleFixture();
    private final PartyId ada = books.party("ada", 100);
    private final PartyId safe = books.party("safe", 0);

    @BeforeEach
    void lockMoneyAndFreeze() {
        books.given(
                ada,
                new CreateTimelock(
                        LOCK, USD, Amount.of(100), List.of(ada), new TimeBound(TimeBound.Kind.After, books.now())));
        books.given(THE_ADMIN, new FreezeSystem());
    }

    @Test
    void onlyOneIsPendingAndOnlyFromAContract() {
        books.refuses(THE_ADMIN, take(ada.account(), 1), InvalidValue);
        books.refuses(THE_ADMIN, take(new TimelockId("none").account(), 1), AccountNotFound);
        books.refuses(THE_ADMIN, take(LOCK.account(), 0), InvalidAmount);
        books.given(THE_ADMIN, take(LOCK.account(), 1));
        books.refuses(THE_ADMIN, take(LOCK.account(), 1), EmergencyWithdrawAlreadyExists);

        books.after(8 * DAY).refuses(THE_ADMIN, EXECUTE, EmergencyWithdrawExpired);
        books.given(THE_ADMIN, take(LOCK.account(), 1), new CancelEmergencyWithdrawal(2));
        books.refuses(THE_ADMIN, new ExecuteEmergencyWithdrawal(2), EmergencyWithdrawCancelled);
    }

    @Test
    void theContractPaysNothingUntilAllIsRestored() {
        books.given(THE_ADMIN, take(LOCK.account(), 30));
        books.after(DAY - 1).refuses(THE_ADMIN, EXECUTE, EmergencyWithdrawTimelockNotElapsed);
        books.after(1).given(THE_ADMIN, EXECUTE).refuses(THE_ADMIN, EXECUTE, AlreadyExecuted);

        books.given(safe, restore(29)).refuses(ada, new ClaimTimelock(LOCK), InsufficientFunds);
        books.refuses(safe, restore(2), InvalidAmount);
        books.refuses(safe, restore(-1), InvalidAmount);
        books.given(safe, restore(1)).given(ada, new ClaimTimelock(LOCK));

        assertThat(books.balance(ada.account())).isEqualTo(Amount.of(100));
    }

    @Test
    void itNeedsTheHaltAtBothEnds() {
        books.given(THE_ADMIN, take(LOCK.account(), 30), new UnfreezeSystem()).after(DAY);

        books.refuses(THE_ADMIN, EXECUTE, NotHalted);
        books.refuses(THE_ADMIN, take(LOCK.account(), 30), NotHalted);
    }

    private InitiateEmergencyWithdrawal take(Account account, long amount) {
        return new InitiateEmergencyWithdrawal(account, USD, Amount.of(amount), safe);
    }

    private static RestoreAccount restore(long amount) {
        return new RestoreAccount(LOCK.account(), USD, Amount.of(amount));
    }
}
