package dev.bursar.core.command.writer;

import static dev.bursar.core.api.CommonError.InternalError;

import dev.bursar.core.api.Command;
import dev.bursar.core.api.Problem;
import dev.bursar.core.api.Refusal;
import dev.bursar.core.catalog.CommandRoute;
import dev.bursar.core.command.Assembly;
import dev.bursar.core.command.Dispatcher;
import dev.bursar.core.command.Journal;
import dev.bursar.core.command.Obligations;
import dev.bursar.core.command.Unchanged;
import dev.bursar.core.command.index.UndoLog;
import dev.bursar.governance.command.BusinessClock;
import dev.bursar.party.api.PartyId;
import dev.bursar.party.command.Keys;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessException;

/** Runs a request against the staged state: its steps in order, each undone if it is refused. */
final class RequestRunner {
    private static final Logger LOG = LoggerFactory.getLogger(RequestRunner.class);
    private static final long EVENT_BYTES_PER_REQUEST = 64 << 20;

    private final Assembly assembly;
    private final Journal journal;
    private final UndoLog undo;
    private final IdempotencyRecords records;
    private final Keys keys;
    private final Dispatcher dispatcher;
    private final BusinessClock clock;

    RequestRunner(Assembly assembly) {
        this.assembly = assembly;
        this.journal = assembly.journal();
        this.undo = assembly.indexes().undo();
        this.records = new IdempotencyRecords(assembly.indexes());
        this.keys = assembly.get(Keys.class);
        this.dispatcher = assembly.get(Dispatcher.class);
        this.clock = assembly.get(BusinessClock.class);
    }

    void lookAhead(Request request) {
        PartyId sender = request.credential().party();
        keys.expect(request.credential());
        records.expect(sender, request.idempotency());
        for (Step step : request.steps()) {
            if (step instanceof Step.Run run) {
                records.expect(sender, run.idempotency());
                assembly.lookAhead(run.parsed().command(), run.caller());
            }
        }
    }

    Reply run(Request request) {
        int mark = undo.mark();
        Reply reply;
        try {
            // Judged again under the log's lock: the key may have been revoked while the request waited.
            keys.of(request.credential()).requireValid(clock.now());
            IdempotencyRecords.Answered earlier =
                    records.find(request.credential().party(), request.idempotency());
            reply = earlier == null
                    ? runSteps(request)
                    : new Reply.Done(earlier.position(), earlier.outcomes(), List.of(), true);
        } catch (Refusal refusal) {
            reply = new Reply.Refused(Problem.of(refusal));
        }
        if (request.dryRun() || reply instanceof Reply.Refused) {
            undo.undoTo(mark);
        }
        return reply;
    }

    private Reply runSteps(Request request) {
        PartyId sender = request.credential().party();
        long start = journal.position();
        journal.allowBytes(EVENT_BYTES_PER_REQUEST);
        if (request.review() != null) {
            return runReviewed(request, request.review());
        }
        List<Outcome> outcomes = new ArrayList<>();
        boolean allReplayed = true;
        for (Step step : request.steps()) {
            Attempt attempt = step instanceof Step.Run run
                    ? attempt(sender, run, request.atomic())
                    : new Attempt(Outcome.refused(((Step.Unreadable) step).problem()), false);
            Problem problem = attempt.outcome().problem();
            if (problem != null && request.atomic()) {
                return new Reply.Refused(problem.at(outcomes.size()));
            }
            if (!request.atomic()) {
                journal.seal();
            }
            outcomes.add(request.dryRun() ? attempt.outcome().withoutSecret() : attempt.outcome());
            allReplayed &= attempt.replayed();
        }
        Optional<Obligations.Unsettled> unsettled = assembly.unsettled();
        if (unsettled.isPresent()) {
            return refuseOpener(unsettled.get(), outcomes);
        }
        journal.seal();
        records.keep(sender, request.idempotency(), journal.position(), outcomes);
        return new Reply.Done(journal.position(), outcomes, journal.sealedAfter(start), allReplayed);
    }

    private Reply runReviewed(Request request, Review review) {
        PartyId sender = request.credential().party();
        int index = 0;
        for (Step step : request.steps()) {
            Outcome outcome = step instanceof Step.Run run
                    ? attempt(sender, run, false).outcome()
                    : Outcome.refused(((Step.Unreadable) step).problem());
            if (!review.note(index++, outcome)) {
                break;
            }
        }
        long position = journal.position();
        List<Outcome> conclusion = List.of(new Outcome(200, null, position, 0, review.conclude(position), null));
        if (!request.dryRun()) {
            journal.seal();
            records.keep(sender, request.idempotency(), position, conclusion);
        }
        return new Reply.Done(position, conclusion, List.of(), false);
    }

    private static Reply refuseOpener(Obligations.Unsettled open, List<Outcome> outcomes) {
        long before = outcomes.stream()
                .takeWhile(outcome -> outcome.position() < open.position())
                .count();
        return new Reply.Refused(Problem.of(open.refusal()).at((int) before));
    }

    private record Attempt(Outcome outcome, boolean replayed) {}

    private Attempt attempt(PartyId sender, Step.Run step, boolean inAtomicBatch) {
        int mark = undo.mark();
        CommandRoute route = step.match().route();
        Refusal refusal;
        try {
            IdempotencyRecords.Answered earlier = records.find(sender, step.idempotency());
            if (earlier != null) {
                return new Attempt(earlier.outcomes().get(0), true);
            }
            Outcome outcome = execute(step, route);
            if (!inAtomicBatch) {
                assembly.unsettled().ifPresent(open -> {
                    throw open.refusal();
                });
            }
            records.keep(sender, step.idempotency(), outcome.position(), List.of(outcome));
            return new Attempt(outcome, false);
        } catch (Refusal e) {
            refusal = e;
        } catch (DataAccessException e) {
            throw e;
        } catch (RuntimeException e) {
            LOG.error("{} failed", route.name(), e);
            refusal = new Refusal(
                    InternalError,
                    "The command met a fault in Bursar, and changed nothing. The server's log has the cause.");
        }
        undo.undoTo(mark);
        return new Attempt(Outcome.refused(route.product().problem(refusal)), false);
    }

    private Outcome execute(Step.Run step, CommandRoute route) {
        Command command = step.parsed().command();
        long before = journal.position();
        Object result = dispatcher.run(command, step.caller(), clock.now());
        int eventCount = (int) (journal.position() - before);
        if (result instanceof Unchanged unchanged) {
            return new Outcome(200, unchanged.existing().value(), before, 0, null, null);
        }
        return new Outcome(
                route.creates() && eventCount > 0 ? 201 : 200,
                command.id().value(),
                journal.position(),
                eventCount,
                result,
                null);
    }
}
