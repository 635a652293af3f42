package dev.bursar.tipjar.command;

import static dev.bursar.core.api.Refusal.require;
import static java.util.Objects.requireNonNull;
import static org.axonframework.modelling.command.AggregateCreationPolicy.CREATE_IF_MISSING;
import static org.axonframework.modelling.command.AggregateLifecycle.apply;

import dev.bursar.core.api.Amount;
import dev.bursar.core.command.Relations;
import dev.bursar.core.command.Sources;
import dev.bursar.core.log.Caller;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.ledger.api.Posting;
import dev.bursar.ledger.command.Ledger;
import dev.bursar.party.api.PartyId;
import dev.bursar.tipjar.api.JarCommand;
import dev.bursar.tipjar.api.JarCommand.EmptyJar;
import dev.bursar.tipjar.api.JarCommand.OpenJar;
import dev.bursar.tipjar.api.JarCommand.Tip;
import dev.bursar.tipjar.api.JarError;
import dev.bursar.tipjar.api.JarEvent.JarEmptied;
import dev.bursar.tipjar.api.JarEvent.JarOpened;
import dev.bursar.tipjar.api.JarEvent.JarTipped;
import dev.bursar.tipjar.api.JarId;
import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.eventsourcing.EventSourcingHandler;
import org.axonframework.messaging.annotation.SourceId;
import org.axonframework.modelling.command.AggregateIdentifier;
import org.axonframework.modelling.command.CreationPolicy;
import org.axonframework.spring.stereotype.Aggregate;
import org.jspecify.annotations.Nullable;

@Aggregate
final class Jar implements Relations<JarId> {
    @AggregateIdentifier
    private @Nullable String source;

    private @Nullable JarOpened terms;

    @CommandHandler
    @CreationPolicy(CREATE_IF_MISSING)
    void handle(OpenJar command, Caller keeper, Sources sources) {
        sources.requireFree(command.id());
        sources.requireExists(command.asset());
        apply(new JarOpened(keeper.party(), command.asset()));
    }

    @CommandHandler
    void handle(Tip command, Caller guest) {
        Amount tip = command.amount();
        tip.requirePositive("amount");
        apply(new JarTipped(
                asset(), tip, Posting.of(guest.account(), command.id().account(), asset(), tip)));
    }

    @CommandHandler
    void handle(EmptyJar command, Caller keeper, Ledger ledger) {
        Amount all = ledger.balance(command.id().account(), asset());
        require(all.isPositive(), JarError.JarEmpty, "%s holds nothing.", command.id());
        apply(new JarEmptied(asset(), all, Posting.of(command.id().account(), keeper.account(), asset(), all)));
    }

    @EventSourcingHandler
    void on(JarOpened event, @SourceId String source) {
        this.source = source;
        terms = event;
    }

    @Override
    public boolean holds(String relation, PartyId party, JarId id) {
        return relation.equals(JarCommand.KEEPER)
                && party.equals(requireNonNull(terms, source).keeper());
    }

    private AssetId asset() {
        return requireNonNull(terms, source).asset();
    }
}
