package dev.bursar.core.console.form;

import static java.util.Objects.requireNonNull;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Event;
import dev.bursar.core.api.Problem;
import dev.bursar.core.command.writer.Outcome;
import dev.bursar.core.command.writer.Reply;
import dev.bursar.core.log.LoggedEvent;
import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.api.MovesMoney;
import dev.bursar.ledger.api.Posting;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What a command did, or would do. Personal text in its events is sealed, so take that from the command.
 *
 * @param id that of the thing that it created
 */
public record Effects(
        List<Event> events,
        @Nullable Object result,
        @Nullable String id) {
    public static Effects of(Reply.Done done) {
        Outcome outcome = done.outcomes().get(0);
        return new Effects(done.events().stream().map(LoggedEvent::data).toList(), outcome.result(), outcome.id());
    }

    public static Optional<Problem> problemIn(Reply reply) {
        return reply instanceof Reply.Done done
                ? Optional.ofNullable(done.outcomes().get(0).problem())
                : Optional.of(((Reply.Refused) reply).problem());
    }

    public <E> List<E> all(Class<E> type) {
        return events.stream().filter(type::isInstance).map(type::cast).toList();
    }

    public <E> Optional<E> first(Class<E> type) {
        return all(type).stream().findFirst();
    }

    public <R> R result(Class<R> type) {
        return type.cast(requireNonNull(result));
    }

    public List<Posting> postings() {
        return all(MovesMoney.class).stream()
                .flatMap(event -> event.postings().stream())
                .toList();
    }

    /** All that leaves the account, of a command that moves one asset. */
    public Amount paidFrom(Account account) {
        return sum(posting -> posting.from().equals(account));
    }

    public Amount paidTo(Account account) {
        return sum(posting -> posting.to().equals(account));
    }

    private Amount sum(Predicate<Posting> which) {
        return Amount.sum(postings().stream().filter(which).toList(), Posting::amount);
    }
}
