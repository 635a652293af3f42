package dev.bursar.core.command.writer;

import dev.bursar.core.command.Aggregates;
import dev.bursar.core.command.StagedEvents;
import dev.bursar.core.command.index.Indexes;
import dev.bursar.core.command.store.Database;
import dev.bursar.core.command.store.Head;
import dev.bursar.core.command.store.StoreEncryption;
import dev.bursar.core.log.WriteGuard;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Runs waiting jobs in the writer's workspace, and gives what they have staged. It leaves some when their events are many. */
@Component
final class GroupRunner {
    static final long GROUP_BYTES = 4 << 20;

    private final Database database;
    private final Indexes indexes;
    private final Aggregates aggregates;
    private final WriterCaches caches;
    private final IndexRebuild rebuild;
    private final StoreEncryption encryption;
    private final List<WriteGuard> guards;

    GroupRunner(
            Database database,
            Indexes indexes,
            Aggregates aggregates,
            WriterCaches caches,
            IndexRebuild rebuild,
            StoreEncryption encryption,
            List<WriteGuard> guards) {
        this.database = database;
        this.indexes = indexes;
        this.aggregates = aggregates;
        this.caches = caches;
        this.rebuild = rebuild;
        this.encryption = encryption;
        this.guards = guards;
    }

    /** @param known the head that the caches reflect, if any */
    StagedGroup runUnderLock(List<Job<?>> jobs, Head head, @Nullable Head known) {
        if (known == null) {
            caches.drop();
        } else if (!known.equals(head)) {
            caches.catchUp(known, head);
        }
        StagedEvents.current().startGroup(head.position(), head.time());
        lookAhead(jobs);
        if (!head.equals(known)) {
            // Only now, so that all which the jobs will read comes along with these rows.
            encryption.requireStillOwn();
            rebuild.requireStillOwn();
        }
        return run(jobs);
    }

    /** Goes on from where the last group ended, which the store may not have yet. */
    StagedGroup runAhead(List<Job<?>> jobs) {
        lookAhead(jobs);
        return run(jobs);
    }

    private void lookAhead(List<Job<?>> jobs) {
        guards.forEach(WriteGuard::requireMet);
        jobs.forEach(job -> job.lookAhead().run());
    }

    private StagedGroup run(List<Job<?>> jobs) {
        StagedEvents staged = StagedEvents.current();
        long start = staged.position();
        List<Runnable> answers = new ArrayList<>();
        while (answers.size() < jobs.size() && staged.bytes() < GROUP_BYTES) {
            answers.add(jobs.get(answers.size()).run());
        }
        // A clock may have jumped while the group ran.
        guards.forEach(WriteGuard::requireMet);
        database.keepAlive();
        aggregates.endGroup();
        StagedGroup group = new StagedGroup(
                List.copyOf(jobs.subList(0, answers.size())),
                answers,
                staged.sealedAfter(start),
                indexes.drain(),
                staged.bytes());
        staged.startGroup(staged.position(), staged.lastTime());
        return group;
    }
}
