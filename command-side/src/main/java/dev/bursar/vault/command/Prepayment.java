package dev.bursar.vault.command;

import static org.axonframework.modelling.command.AggregateLifecycle.apply;

import dev.bursar.core.api.Amount;
import dev.bursar.core.command.Sources;
import dev.bursar.core.log.Caller;
import dev.bursar.ledger.command.Ledger;
import dev.bursar.vault.api.VaultCommand.DepositToVault;
import dev.bursar.vault.api.VaultCommand.DepositToVaultFrom;
import dev.bursar.vault.api.VaultCommand.WithdrawFromVault;
import dev.bursar.vault.api.VaultCommand.WithdrawFromVaultTo;
import dev.bursar.vault.api.VaultEvent.VaultDeposited;
import dev.bursar.vault.api.VaultEvent.VaultWithdrawn;
import dev.bursar.vault.api.VaultEvent.VaultWithdrawnTo;
import dev.bursar.vault.api.VaultResult.PaidOut;
import dev.bursar.vault.api.VaultResult.VaultMovement;
import org.axonframework.commandhandling.CommandHandler;

/** Money that a vault's operators put in, and that its owner takes out again. */
final class Prepayment {
    @CommandHandler
    VaultMovement handle(DepositToVault command, Vault vault, Caller payer, Ledger ledger) {
        Amount amount = command.amount();
        amount.requirePositive("amount");

        Amount balance = vault.balanceAfterTaking(payer.account(), amount, ledger);
        apply(new VaultDeposited(amount, balance, vault.take(payer.account(), amount)));
        return new VaultMovement(amount, balance);
    }

    @CommandHandler
    void handle(DepositToVaultFrom command, Vault vault, Ledger ledger) {
        Amount amount = command.amount();
        amount.requirePositive("amount");
        apply(new VaultDeposited(amount, vault.balance(ledger).plus(amount), vault.take(command.from(), amount)));
    }

    @CommandHandler
    VaultMovement handle(WithdrawFromVault command, Vault vault, Caller owner, Ledger ledger) {
        Amount amount = command.amount();
        amount.requirePositive("amount");

        Amount balance = vault.balance(ledger).minus(amount);
        apply(new VaultWithdrawn(amount, balance, vault.pay(owner.account(), amount)));
        return new VaultMovement(amount, balance);
    }

    @CommandHandler
    PaidOut handle(WithdrawFromVaultTo command, Vault vault, Sources sources, Ledger ledger) {
        Amount amount = command.amount();
        amount.requirePositive("amount");
        sources.requireExists(command.to());
        ledger.requireNoDebt(vault.state().owner(), vault.state().asset());

        apply(new VaultWithdrawnTo(command.to(), amount, vault.pay(command.to().account(), amount)));
        return new PaidOut(command.to(), amount, vault.balance(ledger));
    }
}
