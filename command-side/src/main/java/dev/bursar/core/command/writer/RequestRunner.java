package dev.bursar.core.command.writer;

import static dev.bursar.core.api.CommonError.InternalError;

import dev.bursar.core.api.Command;
import dev.bursar.core.api.Problem;
import dev.bursar.core.api.Refusal;
import dev.bursar.core.catalog.CommandRoute;
import dev.bursar.core.command.Dispatcher;
import dev.bursar.core.command.Obligations;
import dev.bursar.core.command.StagedEvents;
import dev.bursar.core.command.Unchanged;
import dev.bursar.core.command.index.LookAhead;
import dev.bursar.core.command.index.UndoLog;
import dev.bursar.core.command.index.Workspace;
import dev.bursar.core.command.store.Database;
import dev.bursar.governance.command.Access;
import dev.bursar.governance.command.BusinessClock;
import dev.bursar.party.command.Credential;
import dev.bursar.party.command.ScopeGuard;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;

/** Runs a request against the staged state: its steps in order, each undone if it is refused. */
@Component
final class RequestRunner {
    private static final Logger LOG = LoggerFactory.getLogger(RequestRunner.class);
    private static final long EVENT_BYTES_PER_REQUEST = 64 << 20;

    private final IdempotencyRecords records;
    private final Access access;
    private final ScopeGuard scopes;
    private final Dispatcher dispatcher;
    private final BusinessClock clock;
    private final List<LookAhead> lookAheads;
    private final List<Obligations> obligations;
    private final Database database;

    RequestRunner(
            IdempotencyRecords records,
            Access access,
            ScopeGuard scopes,
            Dispatcher dispatcher,
            BusinessClock clock,
            List<LookAhead> lookAheads,
            List<Obligations> obligations,
            Database database) {
        this.database = database;
        this.records = records;
        this.access = access;
        this.scopes = scopes;
        this.dispatcher = dispatcher;
        this.clock = clock;
        this.lookAheads = lookAheads;
        this.obligations = obligations;
    }

    void lookAhead(Request request) {

        access.keys().expect(request.credential());
        records.expect(request.idempotency());
        for (Step step : request.steps()) {
            if (step instanceof Step.Run run) {
                records.expect(run.idempotency());
                lookAhead(run);
            }
        }
    }

    /** It only saves trips, so its failure is nobody's. If the command shares the fault, that will fail by itself. */
    private void lookAhead(Step.Run run) {
        database.keepAlive();
        try {
            lookAheads.forEach(each -> each.expect(run.parsed().command(), run.caller()));
        } catch (RuntimeException e) {
            Faults.requireConfined(e);
            LOG.debug("Looking ahead for {} failed", run.match().route().name(), e);
        }
    }

    Reply run(Request request) {
        UndoLog undo = Workspace.current().undo();
        int mark = undo.mark();
        Reply reply;
        try {
            // Judged again by the writer: the key may have been revoked while the request waited.
            access.keys().of(request.credential()).requireValid(clock.nowForKeys());
            access.requireLinked(request.credential());
            IdempotencyRecords.Answered earlier = records.find(request.idempotency());
            reply = earlier == null ? runSteps(request) : replay(request, earlier);
        } catch (RuntimeException e) {
            reply = new Reply.Refused(Problem.of(refusalFor(e, "A request")));
        }
        if (request.dryRun() || reply instanceof Reply.Refused) {
            undo.undoTo(mark);
        }
        return reply;
    }

    /** All of a party's keys share its idempotency keys, but each is told only of what it could have sent itself. */
    private Reply replay(Request request, IdempotencyRecords.Answered earlier) {
        List<Outcome> outcomes = new ArrayList<>(earlier.outcomes());
        for (int index = 0; index < request.steps().size(); index++) {
            if (request.steps().get(index) instanceof Step.Run run) {
                CommandRoute route = run.match().route();
                try {
                    scopes.requireMaySend(
                            request.credential(), route.post(), run.parsed().command());
                } catch (Refusal refusal) {
                    Problem problem = route.product().problem(refusal);
                    if (request.atomic()) {
                        return new Reply.Refused(problem.at(index));
                    }
                    outcomes.set(index, Outcome.refused(problem));
                }
            }
        }
        return new Reply.Done(earlier.position(), outcomes, List.of(), true);
    }

    private Reply runSteps(Request request) {

        StagedEvents staged = StagedEvents.current();
        long start = staged.position();
        staged.allowBytes(EVENT_BYTES_PER_REQUEST);
        if (request.review() != null) {
            return runReviewed(request, request.review());
        }
        List<Outcome> outcomes = new ArrayList<>();
        boolean allReplayed = true;
        for (Step step : request.steps()) {
            Attempt attempt = step instanceof Step.Run run
                    ? attempt(request.credential(), run, request.atomic())
                    : new Attempt(Outcome.refused(((Step.Unreadable) step).problem()), false);
            Problem problem = attempt.outcome().problem();
            if (problem != null && request.atomic()) {
                return new Reply.Refused(problem.at(outcomes.size()));
            }
            if (!request.atomic()) {
                staged.seal();
            }
            outcomes.add(request.dryRun() ? attempt.outcome().withoutSecret() : attempt.outcome());
            allReplayed &= attempt.replayed();
        }
        Optional<Obligations.Unsettled> unsettled = Obligations.firstOf(obligations);
        if (unsettled.isPresent()) {
            return refuseOpener(unsettled.get(), outcomes);
        }
        staged.seal();
        records.keep(request.idempotency(), staged.position(), outcomes);
        return new Reply.Done(staged.position(), outcomes, staged.sealedAfter(start), allReplayed);
    }

    private Reply runReviewed(Request request, Review review) {

        int index = 0;
        for (Step step : request.steps()) {
            Outcome outcome = step instanceof Step.Run run
                    ? attempt(request.credential(), run, false).outcome()
                    : Outcome.refused(((Step.Unreadable) step).problem());
            if (!review.note(index++, outcome)) {
                break;
            }
        }
        StagedEvents staged = StagedEvents.current();
        long position = staged.position();
        List<Outcome> conclusion = List.of(new Outcome(200, null, position, 0, review.conclude(position), null));
        if (!request.dryRun()) {
            staged.seal();
            records.keep(request.idempotency(), position, conclusion);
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

    private Attempt attempt(Credential credential, Step.Run step, boolean inAtomicBatch) {
        database.keepAlive();

        UndoLog undo = Workspace.current().undo();
        int mark = undo.mark();
        CommandRoute route = step.match().route();
        try {
            scopes.requireMaySend(credential, route.post(), step.parsed().command());
            IdempotencyRecords.Answered earlier = records.find(step.idempotency());
            if (earlier != null) {
                return new Attempt(earlier.outcomes().get(0), true);
            }
            credential.requireMaySend(route.post(), step.parsed().command());
            Outcome outcome = scopes.sentWith(credential, () -> execute(step, route));
            if (!inAtomicBatch) {
                Obligations.firstOf(obligations).ifPresent(open -> {
                    throw open.refusal();
                });
            }
            records.keep(step.idempotency(), outcome.position(), List.of(outcome));
            return new Attempt(outcome, false);
        } catch (RuntimeException e) {
            Refusal refusal = refusalFor(e, route.name());
            undo.undoTo(mark);
            return new Attempt(Outcome.refused(route.product().problem(refusal)), false);
        }
    }

    private static Refusal refusalFor(RuntimeException failure, String what) {
        if (failure instanceof Refusal refusal) {
            return refusal;
        }
        Faults.requireConfined(failure);
        if (Workspace.current().isAhead()) {
            // It may have read what another node has written meanwhile. Under the lock, a fault is a fault.
            throw failure;
        }
        LOG.error("{} failed", what, failure);
        return new Refusal(
                InternalError,
                "The command met a fault in Bursar, and changed nothing. The server's log has the cause.");
    }

    private Outcome execute(Step.Run step, CommandRoute route) {
        Command command = step.parsed().command();
        StagedEvents staged = StagedEvents.current();
        long before = staged.position();
        Object result = dispatcher.run(command, step.caller(), clock.now());
        int eventCount = (int) (staged.position() - before);
        if (result instanceof Unchanged unchanged) {
            return new Outcome(200, unchanged.existing().value(), before, 0, null, null);
        }
        return new Outcome(
                route.creates() && eventCount > 0 ? 201 : 200,
                command.id().value(),
                staged.position(),
                eventCount,
                result,
                null);
    }
}
