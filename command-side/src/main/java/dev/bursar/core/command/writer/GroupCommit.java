package dev.bursar.core.command.writer;

import dev.bursar.core.api.Refusal;
import dev.bursar.core.command.Aggregates;
import dev.bursar.core.command.StagedEvents;
import dev.bursar.core.command.index.Indexes;
import dev.bursar.core.command.index.RowChanges;
import dev.bursar.core.command.store.Database;
import dev.bursar.core.command.store.DurableHead;
import dev.bursar.core.command.store.Head;
import dev.bursar.core.command.store.KnownHistory;
import dev.bursar.core.command.store.SqlLog;
import dev.bursar.core.command.store.StoreEncryption;
import dev.bursar.core.log.LoggedEvent;
import dev.bursar.core.log.WriteGuard;
import io.micrometer.core.instrument.DistributionSummary;
import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;

/** Runs waiting jobs under the log's lock, stores all that they staged in one transaction, and only then answers. */
@Component
final class GroupCommit {
    private static final Logger LOG = LoggerFactory.getLogger(GroupCommit.class);
    private static final long GROUP_BYTES = 4 << 20;

    private record Written(KnownHistory history, Head head, List<LoggedEvent> events) {}

    private final Database database;
    private final SqlLog log;
    private final DurableHead durable;
    private final Indexes indexes;
    private final Aggregates aggregates;
    private final WriterCaches caches;
    private final IndexRebuild rebuild;
    private final StoreEncryption encryption;
    private final List<WriteGuard> guards;
    private final Timer commitTime;
    private final DistributionSummary groupSize;

    /** The head that the caches reflect, or null if they are empty and the store's state is in doubt. */
    private volatile @Nullable Head cachedAt;

    private @Nullable KnownHistory cachedOn;
    private volatile String trouble = "The writer is starting.";

    GroupCommit(
            Database database,
            SqlLog log,
            DurableHead durable,
            Indexes indexes,
            Aggregates aggregates,
            WriterCaches caches,
            IndexRebuild rebuild,
            StoreEncryption encryption,
            List<WriteGuard> guards,
            MeterRegistry meters) {
        this.database = database;
        this.log = log;
        this.durable = durable;
        this.indexes = indexes;
        this.aggregates = aggregates;
        this.caches = caches;
        this.rebuild = rebuild;
        this.encryption = encryption;
        this.guards = guards;
        FunctionCounter.builder("bursar.log.rewinds", durable, DurableHead::rewinds)
                .description("Times that the store was found to have lost events")
                .register(meters);
        Gauge.builder("bursar.log.position", () -> durable.known().position())
                .description("The last event on disk")
                .register(meters);
        this.commitTime = Timer.builder("bursar.commit")
                .description("From a group's lock to its being on disk")
                .register(meters);
        this.groupSize = DistributionSummary.builder("bursar.group.size")
                .description("Commands in a commit")
                .register(meters);
    }

    /** Takes the jobs that it has answered off the list. It leaves some when their events are many. */
    void commit(List<Job<?>> jobs) {
        Timer.Sample timing = Timer.start();
        List<Runnable> answers = new ArrayList<>();
        try {
            Written written = database.inTransaction(() -> write(jobs, answers));
            if (!written.head().equals(cachedAt)) {
                database.sync();
                requireKept(written.head());
            }
            cachedAt = written.head();
            cachedOn = written.history();
            durable.advance(written.history(), written.head(), written.events());
        } catch (RuntimeException | Error e) {
            fail(jobs, e);
            return;
        }
        answers.forEach(Runnable::run);
        List<Job<?>> done = jobs.subList(0, answers.size());
        groupSize.record(done.stream().mapToInt(Job::commands).sum());
        timing.stop(commitTime);
        done.clear();
    }

    boolean isHealthy() {
        return cachedAt != null;
    }

    /** Why the last commit failed. */
    String trouble() {
        return trouble;
    }

    private Written write(List<Job<?>> jobs, List<Runnable> answers) {
        guards.forEach(WriteGuard::requireMet);
        DurableHead.Stored locked = durable.lock();
        Head head = locked.head();
        Head known = locked.history().equals(cachedOn) ? cachedAt : null;
        if (known == null) {
            caches.drop();
        } else if (!known.equals(head)) {
            caches.catchUp(known, head);
        }
        StagedEvents staged = StagedEvents.current();
        staged.startGroup(head.position(), head.time());
        jobs.forEach(job -> job.lookAhead().run());
        if (!head.equals(known)) {
            // Only now, so that all which the jobs will read comes along with these rows.
            encryption.requireStillOwn();
            rebuild.requireStillOwn();
        }
        while (answers.size() < jobs.size() && staged.bytes() < GROUP_BYTES) {
            answers.add(jobs.get(answers.size()).run());
        }
        // A clock may have jumped while the group ran.
        guards.forEach(WriteGuard::requireMet);
        database.keepAlive();
        aggregates.endGroup();
        List<LoggedEvent> events = staged.sealedAfter(head.position());
        staged.startGroup(staged.position(), staged.lastTime());
        RowChanges rows = indexes.drain();
        Head next = rows.isEmpty() && events.isEmpty() ? head : database.finishWith(() -> store(head, events, rows));
        return new Written(locked.history(), next, events);
    }

    private Head store(Head head, List<LoggedEvent> events, RowChanges rows) {
        rows.write();
        Head next = log.append(head, events);
        caches.share(next, rows);
        return next;
    }

    /** An H2 file that failed and was reopened between the commit and the sync has lost the commit. */
    private void requireKept(Head written) {
        if (!database.isShared() && !log.head().equals(written)) {
            throw new IllegalStateException("The store lost a commit before it was synced");
        }
    }

    private void fail(List<Job<?>> jobs, Throwable cause) {
        // The writer's own refusals come before anything is stored, so their outcome is known.
        String why = cause instanceof Refusal refusal ? refusal.detail() : "The store is failing commits.";
        if (cause instanceof Refusal) {
            if (!why.equals(trouble)) {
                LOG.error("This node writes nothing. {}", why);
            }
        } else if (isHealthy()) {
            LOG.error("A commit failed", cause);
        } else {
            LOG.error("A commit failed again: {}", cause.toString());
        }
        trouble = why;
        cachedAt = null;
        caches.drop();
        jobs.forEach(job -> job.answer().completeExceptionally(cause));
        jobs.clear();
    }
}
