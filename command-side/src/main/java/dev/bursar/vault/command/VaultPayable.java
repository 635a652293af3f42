package dev.bursar.vault.command;

import dev.bursar.core.api.Amount;
import dev.bursar.core.command.Aggregates;
import dev.bursar.core.command.Dispatcher;
import dev.bursar.core.command.Journal;
import dev.bursar.core.command.Sources;
import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.command.Payable;
import dev.bursar.vault.api.VaultCommand.DepositToVaultFrom;
import dev.bursar.vault.api.VaultId;
import dev.bursar.vault.api.VaultState;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Money from outside for a vault is a deposit. */
@Component
final class VaultPayable implements Payable {
    private final Sources sources;
    private final Aggregates aggregates;
    private final Dispatcher dispatcher;
    private final Journal journal;

    VaultPayable(Sources sources, Aggregates aggregates, Dispatcher dispatcher, Journal journal) {
        this.sources = sources;
        this.aggregates = aggregates;
        this.dispatcher = dispatcher;
        this.journal = journal;
    }

    @Override
    public String accountKind() {
        return "vault";
    }

    @Override
    public @Nullable Payee find(String id) {
        VaultId target = new VaultId(id);
        if (!sources.exists(target)) {
            return null;
        }
        VaultState vault = aggregates.rootOf(target, Vault.class).state();
        return new Payee(vault.asset(), vault.owner(), vault.owner().source(), /* viaBeneficiary= */ false);
    }

    @Override
    public void receive(String id, Account from, Amount amount, String transactionId) {
        dispatcher.run(new DepositToVaultFrom(new VaultId(id), from, amount), journal.caller(), journal.now());
    }
}
