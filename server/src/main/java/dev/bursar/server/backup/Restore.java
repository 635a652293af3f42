package dev.bursar.server.backup;

import dev.bursar.core.api.ProjectionStatus;
import dev.bursar.core.api.ProjectionStatus.ProjectionState;
import dev.bursar.core.command.writer.CommandSide;
import dev.bursar.core.log.Peers;
import dev.bursar.core.query.QuerySide;
import dev.bursar.server.store.Books;
import dev.bursar.server.store.SqlStore;
import dev.bursar.server.store.StoreContents;
import dev.bursar.server.store.StoreSettings;
import dev.bursar.server.support.Failure;
import dev.bursar.server.support.Progress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.locks.LockSupport;

/** Loads an archive into an empty store, and derives all else from its log. */
public final class Restore {
    private static final Duration LOOK_AGAIN = Duration.ofMillis(200);

    public record Summary(long position, String hash, boolean sandbox) {}

    private Restore() {}

    public static Summary run(Path file, StoreSettings settings, Progress progress) {
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new Failure(file + " must be a regular file, since it is read twice.");
        }
        ArchiveReader.read(file, ArchiveReader.Receiver.NOBODY, "Checking the archive", progress);
        try (StoppedStore stopped = new StoppedStore(settings, SqlStore::connect)) {
            SqlStore store = stopped.store();
            if (StoreContents.of(store) == StoreContents.BOOKS) {
                throw new Failure(
                        "Cannot restore into " + settings + ": it is not empty. Choose a new folder or database.");
            }
            store.migrate();
            Loader loader = new Loader(store);
            Summary summary = ArchiveReader.read(file, loader, "Loading", progress);
            loader.finish();
            progress.begin("Rebuilding indexes", Progress.UNKNOWN);
            try (CommandSide commands = stopped.startCommandSide();
                    QuerySide queries = Books.querySide(store, commands, Peers.NONE)) {
                awaitLive(queries, summary.position(), progress);
            }
            store.database().sync();
            return summary;
        }
    }

    private static void awaitLive(QuerySide queries, long position, Progress progress) {
        progress.begin("Rebuilding read models", position);
        while (true) {
            List<ProjectionStatus> models = queries.projections();
            for (ProjectionStatus model : models) {
                if (model.status() == ProjectionState.Failed) {
                    throw new Failure(
                            "The log is restored, but the read model %s failed: %s. A server will try it again."
                                    .formatted(model.name(), model.error()));
                }
            }
            long lag = models.stream().mapToLong(ProjectionStatus::lag).max().orElse(0);
            progress.reach(position - lag);
            if (models.stream().allMatch(ProjectionStatus::isCaughtUp)) {
                return;
            }
            LockSupport.parkNanos(LOOK_AGAIN.toNanos());
        }
    }
}
