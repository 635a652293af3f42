package dev.bursar.vault.command;

import static dev.bursar.core.api.CommonError.InvalidValue;
import static dev.bursar.vault.api.VaultRelation.OWNER;
import static java.util.Objects.requireNonNull;
import static org.axonframework.modelling.command.AggregateCreationPolicy.CREATE_IF_MISSING;
import static org.axonframework.modelling.command.AggregateLifecycle.apply;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Limits;
import dev.bursar.core.command.Relations;
import dev.bursar.core.command.Sources;
import dev.bursar.core.log.Caller;
import dev.bursar.core.log.Ignores;
import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.ledger.api.Posting;
import dev.bursar.ledger.command.Ledger;
import dev.bursar.party.api.PartyId;
import dev.bursar.vault.api.RevenuePoolCommand.CreateRevenuePool;
import dev.bursar.vault.api.RevenuePoolCommand.DepositToRevenuePool;
import dev.bursar.vault.api.RevenuePoolCommand.DistributeRevenue;
import dev.bursar.vault.api.RevenuePoolCommand.SetSellerPrice;
import dev.bursar.vault.api.RevenuePoolEvent.RevenuePoolCreated;
import dev.bursar.vault.api.RevenuePoolEvent.RevenuePoolDeposited;
import dev.bursar.vault.api.RevenuePoolEvent.RevenuePoolDistributed;
import dev.bursar.vault.api.RevenuePoolEvent.RevenuePoolPriceSet;
import dev.bursar.vault.api.RevenuePoolId;
import dev.bursar.vault.api.SellerPrice;
import dev.bursar.vault.api.VaultResult.PaidOut;
import dev.bursar.vault.api.VaultResult.VaultMovement;
import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.eventsourcing.EventSourcingHandler;
import org.axonframework.messaging.annotation.SourceId;
import org.axonframework.modelling.command.AggregateIdentifier;
import org.axonframework.modelling.command.CreationPolicy;
import org.axonframework.spring.stereotype.Aggregate;
import org.jspecify.annotations.Nullable;

/** Gathers what its vaults are billed. They pay into its account directly, so a deduct never loads it. */
@Aggregate
@Ignores({RevenuePoolDistributed.class, RevenuePoolDeposited.class, RevenuePoolPriceSet.class})
final class RevenuePool implements Relations<RevenuePoolId> {
    private static final long MOST_CALLS_PER_PRICE = 1_000_000_000;

    @AggregateIdentifier
    private @Nullable String source;

    private @Nullable RevenuePoolCreated terms;

    @CommandHandler
    @CreationPolicy(CREATE_IF_MISSING)
    RevenuePoolCreated handle(CreateRevenuePool command, Caller owner, Sources sources) {
        sources.requireFree(command.id());
        sources.requireExists(command.asset());

        RevenuePoolCreated created = new RevenuePoolCreated(owner.party(), command.asset());
        apply(created);
        return created;
    }

    @CommandHandler
    PaidOut handle(DistributeRevenue command, Sources sources, Ledger ledger) {
        command.amount().requirePositive("amount");
        sources.requireExists(command.to());

        Account account = command.id().account();
        AssetId asset = terms().asset();
        ledger.requireNoDebt(terms().owner(), asset);
        apply(new RevenuePoolDistributed(
                command.to(), command.amount(), Posting.of(account, command.to().account(), asset, command.amount())));
        return new PaidOut(command.to(), command.amount(), ledger.balance(account, asset));
    }

    @CommandHandler
    VaultMovement handle(DepositToRevenuePool command, Caller owner, Ledger ledger) {
        Amount amount = command.amount();
        amount.requirePositive("amount");
        Account account = command.id().account();
        apply(new RevenuePoolDeposited(amount, Posting.of(owner.account(), account, terms().asset(), amount)));
        return new VaultMovement(amount, ledger.balance(account, terms().asset()));
    }

    /** The same price again makes no event, and so leaves the vaults' carries as they are. */
    @CommandHandler
    RevenuePoolPriceSet handle(SetSellerPrice command, SellerPrices prices) {
        Amount price = command.price();
        if (price != null) {
            price.requirePositive("price");
        }
        Limits.requireWithin(command.perCalls(), 1, MOST_CALLS_PER_PRICE, InvalidValue, "perCalls");
        SellerPrice previous = prices.find(command.id(), command.apiId());
        RevenuePoolPriceSet set = new RevenuePoolPriceSet(
                command.apiId(), price, command.perCalls(), previous == null ? null : previous.price());
        boolean alreadySo = previous == null
                ? price == null
                : previous.price().equals(price) && previous.perCalls() == command.perCalls();
        if (!alreadySo) {
            apply(set);
        }
        return set;
    }

    @EventSourcingHandler
    void on(RevenuePoolCreated event, @SourceId String source) {
        this.source = source;
        terms = event;
    }

    @Override
    public boolean holds(String relation, PartyId party, RevenuePoolId id) {
        return relation.equals(OWNER) && party.equals(terms().owner());
    }

    private RevenuePoolCreated terms() {
        return requireNonNull(terms, source);
    }
}
