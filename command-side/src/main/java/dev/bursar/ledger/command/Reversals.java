package dev.bursar.ledger.command;

import static dev.bursar.core.api.CommonError.AlreadyReversed;
import static dev.bursar.core.api.CommonError.EventNotFound;
import static dev.bursar.core.api.CommonError.InvalidAmount;
import static dev.bursar.core.api.CommonError.NotReversible;
import static dev.bursar.core.api.FieldName.field;
import static dev.bursar.core.api.Refusal.require;
import static java.util.Objects.requireNonNullElse;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Event;
import dev.bursar.core.api.Limits;
import dev.bursar.core.api.Refusal;
import dev.bursar.core.catalog.EventCatalog;
import dev.bursar.core.command.History;
import dev.bursar.core.command.Journal;
import dev.bursar.core.command.Sources;
import dev.bursar.core.command.StagedEvents;
import dev.bursar.core.command.index.Index;
import dev.bursar.core.command.index.Indexer;
import dev.bursar.core.command.index.Indexes;
import dev.bursar.core.command.index.Key;
import dev.bursar.core.log.Caller;
import dev.bursar.core.log.Selective;
import dev.bursar.core.log.Stamp;
import dev.bursar.governance.command.Access;
import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.api.CorrectionCommand.Reverse;
import dev.bursar.ledger.api.CorrectionEvent.FundsReversed;
import dev.bursar.ledger.api.Posting;
import dev.bursar.ledger.api.Reversible;
import dev.bursar.party.api.PartyId;
import java.util.List;
import org.axonframework.commandhandling.CommandHandler;
import org.springframework.stereotype.Component;

/** Sends an event's money back the way it came, and keeps count so that no more goes back than was moved. */
@Component
@Selective
public final class Reversals implements Indexer {
    private final Journal journal;
    private final Debts debts;
    private final Access access;
    private final Index<Amount> reversed;

    Reversals(Indexes indexes, Journal journal, Debts debts, Access access) {
        this.journal = journal;
        this.debts = debts;
        this.access = access;
        reversed = indexes.uncachedIndex("reversed", Amount.class);
    }

    @CommandHandler
    void handle(Reverse command, Caller caller, Sources sources, History history) {
        sources.requireFree(command.id());
        Posting original = postingAt(command.position(), history);
        if (!original.from().isOutside() && !original.to().isOutside()) {
            access.requireAdmin(caller, "reverse a transfer or a payment from the treasury");
        }
        Amount left = original.amount().minus(reversedOf(command.position()));
        require(
                left.isPositive(),
                AlreadyReversed,
                "The event at position %d has been reversed in full.",
                command.position());
        Amount amount = requireNonNullElse(command.amount(), left);
        require(
                amount.isPositive() && amount.isAtMost(left),
                InvalidAmount,
                "%s must be from %s to the %s that is not yet reversed, but is %s.",
                field("amount"),
                original.asset().amount(Amount.of(1)),
                original.asset().amount(left),
                original.asset().amount(amount));
        Limits.requireReason(command.reason());

        PartyId gained = original.to().party();
        List<Posting> postings = gained != null && original.from().isOutside()
                ? debts.takeBack(gained, original.from(), original.asset(), amount)
                : Posting.of(original.to(), original.from(), original.asset(), amount);
        PartyId party = gained != null ? gained : original.from().party();
        journal.record(
                command.id(),
                new FundsReversed(command.position(), amount, original.asset(), party, command.reason(), postings));
    }

    public Amount reversedOf(long position) {
        return reversed.get(Key.of(position), Amount.ZERO);
    }

    @Override
    public void on(Event event, Stamp stamp) {
        if (event instanceof FundsReversed e) {
            reversed.update(Key.of(e.position()), Amount.ZERO, e.amount()::plus);
        }
    }

    private Posting postingAt(long position, History history) {
        require(
                1 <= position && position <= journal.position(),
                EventNotFound,
                "No event has the position %d.",
                position);
        Event event = StagedEvents.current().at(position).orElseGet(() -> history.at(position));
        if (event instanceof Reversible reversible) {
            Posting posting = reversible.postings().get(0);
            require(
                    !posting.from().isOutside() || posting.from().equals(Account.WORLD),
                    NotReversible,
                    "The money at position %d came from %s, and is put right there.",
                    position,
                    posting.from());
            return posting;
        }
        throw new Refusal(
                NotReversible,
                "The event at position %d is a %s. Only money that came in, went out or was transferred can be reversed.",
                position,
                EventCatalog.typeOf(event.getClass()).value());
    }
}
