package dev.bursar.core.command.writer;

import static java.util.Objects.requireNonNull;

import dev.bursar.core.api.Refusal;
import dev.bursar.core.command.store.Database;
import dev.bursar.core.command.store.DurableHead;
import dev.bursar.core.command.store.Head;
import dev.bursar.core.command.store.KnownHistory;
import dev.bursar.core.command.store.SqlLog;
import io.micrometer.core.instrument.DistributionSummary;
import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataIntegrityViolationException;
import org.springframework.stereotype.Component;

/** Stores one group at a time under the log's lock, in one transaction, and only then answers its jobs. */
@Component
final class Committer {
    private static final Logger LOG = LoggerFactory.getLogger(Committer.class);

    enum Ending {
        STORED,
        /** The log had moved on. Nothing was stored, and no job was answered. */
        OVERTAKEN,
        /** Every job has been told so. */
        FAILED
    }

    /** Runs jobs once the log's head is locked. */
    interface UnderLock {
        /** The known head is where this node last left the log, if the log still holds that. */
        StagedGroup run(Head head, @Nullable Head known);
    }

    private record Written(KnownHistory history, Head head, StagedGroup group) {}

    private final Database database;
    private final SqlLog log;
    private final DurableHead durable;
    private final WriterCaches caches;
    private final Timer commitTime;
    private final DistributionSummary groupSize;

    /** Null while the store's state is in doubt. */
    private volatile @Nullable Head last;

    private @Nullable KnownHistory lastOn;
    private volatile String trouble = "The writer is starting.";
    private volatile long lastTookNanos;

    Committer(Database database, SqlLog log, DurableHead durable, WriterCaches caches, MeterRegistry meters) {
        this.database = database;
        this.log = log;
        this.durable = durable;
        this.caches = caches;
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

    /** @param jobs those that a failure is told to */
    Ending commitUnderLock(List<Job<?>> jobs, UnderLock work) {
        return commit(
                jobs,
                () -> Optional.of(database.inTransaction(() -> {
                    DurableHead.Stored locked = durable.lock();
                    return write(
                            locked, work.run(locked.head(), locked.history().equals(lastOn) ? last : null));
                })));
    }

    /** For a group that was run on the assumption that the log ends where this node last left it. */
    Ending commitIfStillLast(StagedGroup group) {
        return commit(group.jobs(), () -> writeIfStillLast(group));
    }

    private Optional<Written> writeIfStillLast(StagedGroup group) {
        DurableHead.Stored assumed = new DurableHead.Stored(requireNonNull(last), requireNonNull(lastOn));
        try {
            return database.inTransaction(() -> {
                // Appending checks the head by itself, which saves a round trip.
                boolean stands = group.changesNothing()
                        ? assumed.equals(durable.lock())
                        : assumed.history().equals(durable.history());
                return stands ? Optional.of(write(assumed, group)) : Optional.empty();
            });
        } catch (DataIntegrityViolationException overtaken) {
            return Optional.empty();
        }
    }

    private Ending commit(List<Job<?>> jobs, Supplier<Optional<Written>> transaction) {
        Timer.Sample timing = Timer.start();
        Optional<Written> written;
        try {
            written = transaction.get();
            written.ifPresent(this::makeDurable);
        } catch (RuntimeException | Error e) {
            fail(jobs, e);
            return Ending.FAILED;
        }
        if (written.isEmpty()) {
            return Ending.OVERTAKEN;
        }
        StagedGroup group = written.get().group();
        group.answers().forEach(Runnable::run);
        groupSize.record(group.jobs().stream().mapToInt(Job::commands).sum());
        lastTookNanos = timing.stop(commitTime);
        return Ending.STORED;
    }

    /** Where this node last left the log. Empty until a commit has succeeded, and after one has failed. */
    Optional<Head> last() {
        return Optional.ofNullable(last);
    }

    Duration lastTook() {
        return Duration.ofNanos(lastTookNanos);
    }

    /** Why the last commit failed, if it did. */
    Optional<String> trouble() {
        return last == null ? Optional.of(trouble) : Optional.empty();
    }

    private Written write(DurableHead.Stored from, StagedGroup group) {
        Head next = group.changesNothing() ? from.head() : database.finishWith(() -> store(from.head(), group));
        return new Written(from.history(), next, group);
    }

    private Head store(Head head, StagedGroup group) {
        Head next = log.appendIfStillAt(head, group.events());
        group.rows().write();
        caches.share(next, group.rows());
        return next;
    }

    private void makeDurable(Written written) {
        if (!written.head().equals(last)) {
            database.sync();
            // An H2 file that failed and was reopened between the commit and the sync has lost the commit.
            if (!database.isShared() && !log.head().equals(written.head())) {
                throw new IllegalStateException("The store lost a commit before it was synced");
            }
        }
        last = written.head();
        lastOn = written.history();
        durable.advance(written.history(), written.head(), written.group().events());
    }

    private void fail(List<Job<?>> jobs, Throwable cause) {
        // The writer's own refusals come before anything is stored, so their outcome is known.
        String why = cause instanceof Refusal refusal ? refusal.detail() : "The store is failing commits.";
        if (cause instanceof Refusal) {
            if (!why.equals(trouble)) {
                LOG.error("This node writes nothing. {}", why);
            }
        } else if (last != null) {
            LOG.error("A commit failed", cause);
        } else {
            LOG.error("A commit failed again: {}", cause.toString());
        }
        trouble = why;
        last = null;
        jobs.forEach(job -> job.answer().completeExceptionally(cause));
    }
}
