package dev.bursar.governance.command;

import static dev.bursar.core.api.CommonError.InvalidAmount;
import static dev.bursar.core.api.CommonError.InvalidValue;
import static dev.bursar.core.api.FieldName.field;
import static dev.bursar.core.api.Refusal.require;
import static dev.bursar.governance.api.GovernanceError.AccountNotFound;
import static dev.bursar.governance.api.GovernanceError.EmergencyWithdrawTimelockNotElapsed;
import static dev.bursar.governance.api.GovernanceError.NotHalted;

import dev.bursar.core.api.Amount;
import dev.bursar.core.catalog.ContractAccounts;
import dev.bursar.core.command.Journal;
import dev.bursar.core.command.Sources;
import dev.bursar.core.log.Caller;
import dev.bursar.governance.api.EmergencyCommand.CancelEmergencyWithdrawal;
import dev.bursar.governance.api.EmergencyCommand.ExecuteEmergencyWithdrawal;
import dev.bursar.governance.api.EmergencyCommand.InitiateEmergencyWithdrawal;
import dev.bursar.governance.api.EmergencyCommand.RestoreAccount;
import dev.bursar.governance.api.EmergencyEvent.AccountRestored;
import dev.bursar.governance.api.EmergencyEvent.EmergencyWithdrawalCancelled;
import dev.bursar.governance.api.EmergencyEvent.EmergencyWithdrawalExecuted;
import dev.bursar.governance.api.EmergencyEvent.EmergencyWithdrawalInitiated;
import dev.bursar.governance.api.EmergencyWithdrawal;
import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.api.ContractId;
import dev.bursar.ledger.api.Posting;
import dev.bursar.ledger.command.Ledger;
import java.time.Instant;
import java.util.List;
import org.axonframework.commandhandling.CommandHandler;
import org.springframework.stereotype.Component;

/** A contract goes on owing what an emergency withdrawal takes. The {@link Ledger} holds its payments until that is back. */
@Component
final class EmergencyHandlers {
    private final Journal journal;
    private final InstallationIndex installation;
    private final Withdrawals withdrawals;

    EmergencyHandlers(Journal journal, InstallationIndex installation, Withdrawals withdrawals) {
        this.journal = journal;
        this.installation = installation;
        this.withdrawals = withdrawals;
    }

    @CommandHandler
    EmergencyWithdrawal.UnlockWindow handle(
            InitiateEmergencyWithdrawal command, Sources sources, ContractAccounts accounts, Instant now) {
        requireHalted();
        requireContract(command.account(), sources, accounts);
        sources.requireExists(command.asset());
        command.amount().requirePositive("amount");
        sources.requireExists(command.to());

        EmergencyWithdrawal.UnlockWindow window =
                EmergencyWithdrawal.UnlockWindow.from(withdrawals.nextNonce(now), now);
        journal.record(
                command.id(),
                new EmergencyWithdrawalInitiated(
                        command.account(),
                        command.asset(),
                        command.amount(),
                        command.to(),
                        window.nonce(),
                        window.unlockAt(),
                        window.expiresAt()));
        return window;
    }

    @CommandHandler
    void handle(ExecuteEmergencyWithdrawal command, Ledger ledger, Instant now) {
        EmergencyWithdrawal pending = withdrawals.pending(command.nonce(), now);
        requireHalted();
        require(
                pending.window().isUnlocked(now),
                EmergencyWithdrawTimelockNotElapsed,
                "Emergency withdrawal %d can be executed from %s.",
                command.nonce(),
                pending.window().unlockAt());

        Account account = pending.account();
        // More than the account holds is left for the ledger to refuse: it must not come out as an overflow here.
        Amount taken = pending.amount().min(ledger.balance(account, pending.asset()));
        Amount shortfall = ledger.shortfall(account, pending.asset()).plus(taken);
        List<Posting> postings = Posting.of(account, pending.to().account(), pending.asset(), pending.amount());
        journal.record(
                command.id(),
                new EmergencyWithdrawalExecuted(
                        command.nonce(),
                        account,
                        pending.asset(),
                        pending.amount(),
                        pending.to(),
                        shortfall,
                        postings));
    }

    @CommandHandler
    void handle(CancelEmergencyWithdrawal command, Instant now) {
        withdrawals.pending(command.nonce(), now);
        journal.record(command.id(), new EmergencyWithdrawalCancelled(command.nonce()));
    }

    @CommandHandler
    void handle(RestoreAccount command, Caller payer, Ledger ledger) {
        Amount amount = command.amount();
        amount.requirePositive("amount");
        Amount shortfall = ledger.shortfall(command.account(), command.asset());
        require(
                amount.isAtMost(shortfall),
                InvalidAmount,
                "%s %s is more than the shortfall of %s.",
                command.asset().amount(amount),
                command.asset(),
                command.account());

        List<Posting> postings = Posting.of(payer.account(), command.account(), command.asset(), amount);
        journal.record(
                command.id(),
                new AccountRestored(command.account(), command.asset(), amount, shortfall.minus(amount), postings));
    }

    private void requireHalted() {
        require(installation.get().isHalted(), NotHalted, "An emergency withdrawal needs a pause or a freeze.");
    }

    private static void requireContract(Account account, Sources sources, ContractAccounts accounts) {
        require(
                account.party() == null && !account.isOutside() && !account.equals(Account.TREASURY),
                InvalidValue,
                "%s must be a contract's, but is %s.",
                field("account"),
                account);
        ContractId contract = accounts.ownerOf(account);
        require(
                contract == null || contract.allowsEmergencyWithdrawal(),
                InvalidValue,
                "%s must not be %s, whose money is on its way out.",
                field("account"),
                account);
        require(
                contract != null && sources.exists(contract),
                AccountNotFound,
                "No contract has the account %s.",
                account);
    }
}
