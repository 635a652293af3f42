package dev.bursar.vault.command;

import static dev.bursar.core.api.FieldName.field;
import static dev.bursar.core.api.Refusal.require;
import static dev.bursar.vault.api.VaultError.AssetMismatch;
import static dev.bursar.vault.api.VaultRelation.ALLOWED_DEPOSITOR;
import static dev.bursar.vault.api.VaultRelation.OWNER;
import static java.util.Objects.requireNonNull;
import static org.axonframework.modelling.command.AggregateCreationPolicy.CREATE_IF_MISSING;
import static org.axonframework.modelling.command.AggregateLifecycle.apply;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Target;
import dev.bursar.core.command.Relations;
import dev.bursar.core.command.Sources;
import dev.bursar.core.log.Caller;
import dev.bursar.core.log.Ignores;
import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.ledger.api.Posting;
import dev.bursar.ledger.command.Ledger;
import dev.bursar.party.api.PartyId;
import dev.bursar.vault.api.RevenuePoolId;
import dev.bursar.vault.api.VaultCommand.CreateVault;
import dev.bursar.vault.api.VaultEvent;
import dev.bursar.vault.api.VaultEvent.VaultCreated;
import dev.bursar.vault.api.VaultEvent.VaultDepositorSet;
import dev.bursar.vault.api.VaultEvent.VaultLowBalanceSet;
import dev.bursar.vault.api.VaultId;
import dev.bursar.vault.api.VaultResult.VaultOpening;
import dev.bursar.vault.api.VaultState;
import java.util.List;
import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.eventsourcing.EventSourcingHandler;
import org.axonframework.messaging.annotation.SourceId;
import org.axonframework.modelling.command.AggregateIdentifier;
import org.axonframework.modelling.command.AggregateMember;
import org.axonframework.modelling.command.CreationPolicy;
import org.axonframework.spring.stereotype.Aggregate;
import org.jspecify.annotations.Nullable;

/** A customer's prepaid money. Its members hold the rules; its requests, APIs and metadata are in indexes. */
@SuppressWarnings("UnusedVariable") // Axon reads the members.
@Aggregate
@Ignores({
    VaultEvent.ReserveEvent.class,
    VaultEvent.VaultPricesAccepted.class,
    VaultEvent.VaultBalanceLow.class,
    VaultEvent.MeterEvent.class,
    VaultEvent.UsageBilled.class,
    VaultEvent.MetadataWritten.class,
    VaultEvent.VaultDeposited.class,
    VaultEvent.VaultWithdrawn.class,
    VaultEvent.VaultWithdrawnTo.class
})
final class Vault implements Relations<VaultId> {
    @AggregateIdentifier
    private @Nullable String source;

    private @Nullable VaultState state;
    private @Nullable Amount lowBalance;

    @AggregateMember
    private final Prepayment prepayment = new Prepayment();

    @AggregateMember
    private final Billing billing = new Billing();

    @AggregateMember
    private final Reserving reserving = new Reserving();

    @AggregateMember
    private final VaultSettings settings = new VaultSettings();

    @CommandHandler
    @CreationPolicy(CREATE_IF_MISSING)
    VaultOpening handle(CreateVault command, Caller owner, Sources sources, RevenuePools pools) {
        AssetId asset = command.asset();
        RevenuePoolId pool = command.revenuePool();
        Amount initial = command.initialBalance();
        sources.requireFree(command.id());
        sources.requireExists(asset);
        sources.requireExists(pool);
        AssetId pooled = pools.get(pool).asset();
        require(
                asset.equals(pooled),
                AssetMismatch,
                "%s is %s, but the pool %s holds %s.",
                field("asset"),
                asset,
                pool,
                pooled);
        initial.requireNotNegative("initialBalance");

        apply(new VaultCreated(
                owner.party(),
                asset,
                pool,
                initial,
                Posting.of(owner.account(), command.id().account(), asset, initial)));
        return new VaultOpening(owner.party(), asset, pool, initial);
    }

    @EventSourcingHandler
    void on(VaultCreated event, @SourceId String source) {
        this.source = source;
        state = VaultState.of(new VaultId(Target.idIn(source)), event);
    }

    @EventSourcingHandler
    void on(VaultDepositorSet event) {
        state = state().after(event);
    }

    @EventSourcingHandler
    void on(VaultLowBalanceSet event) {
        lowBalance = event.amount();
    }

    @Override
    public boolean holds(String relation, PartyId party, VaultId id) {
        return switch (relation) {
            case OWNER -> party.equals(state().owner());
            case ALLOWED_DEPOSITOR -> party.equals(state().allowedDepositor());

            default -> false;
        };
    }

    VaultState state() {
        return requireNonNull(state, source);
    }

    @Nullable
    Amount lowBalance() {
        return lowBalance;
    }

    Account reserveAccount() {
        return state().id().side().account();
    }

    Account poolAccount() {
        return state().revenuePool().account();
    }

    Amount balance(Ledger ledger) {
        return ledger.balance(state().id().account(), state().asset());
    }

    /** More than the payer has is left for the ledger to refuse: it must not come out as an overflow here. */
    Amount balanceAfterTaking(Account from, Amount amount, Ledger ledger) {
        return balance(ledger).plus(amount.min(ledger.balance(from, state().asset())));
    }

    List<Posting> take(Account from, Amount amount) {
        return Posting.of(from, state().id().account(), state().asset(), amount);
    }

    List<Posting> pay(Account to, Amount amount) {
        return Posting.of(state().id().account(), to, state().asset(), amount);
    }
}
