package dev.bursar.server.backup;

import dev.bursar.core.api.ProjectionStatus;
import dev.bursar.core.api.ProjectionStatus.ProjectionState;
import dev.bursar.core.catalog.EventCatalog;
import dev.bursar.core.command.store.EncryptionState;
import dev.bursar.core.query.QuerySide;
import dev.bursar.core.query.ReadModels;
import dev.bursar.server.books.BooksContext;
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
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Loads an archive into an empty store, and derives all else from its log. */
@Component
public final class Restore {
    private static final Duration LOOK_AGAIN = Duration.ofMillis(200);

    /** The encryption is null if the archive's secrets are in clear */
    public record Summary(
            long position,
            String hash,
            boolean sandbox,
            @Nullable EncryptionState encryption) {}

    private final EventCatalog events;
    private final ReadModels models;

    Restore(EventCatalog events, ReadModels models) {
        this.events = events;
        this.models = models;
    }

    public Summary run(Path file, StoreSettings settings, Progress progress) {
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new Failure(file + " must be a regular file, since it is read twice.");
        }
        EncryptionState encryption = ArchiveReader.read(
                        file, events, ArchiveReader.Receiver.NOBODY, "Checking the archive", progress)
                .encryption();
        // Read models open sealed values, so without the key they are left for the first server to build.
        boolean rebuilds = encryption == null || settings.keys().current() != null;
        if (rebuilds) {
            settings.keys().requireOpens(encryption);
        }
        try (StoppedStore stopped = new StoppedStore(settings, SqlStore::connect)) {
            SqlStore store = stopped.store();
            if (StoreContents.of(store) == StoreContents.BOOKS) {
                throw new Failure(
                        "Cannot restore into " + settings + ": it is not empty. Choose a new folder or database.");
            }
            store.migrate(models);
            Summary summary = load(file, store, progress);
            if (rebuilds) {
                progress.begin("Rebuilding indexes", Progress.UNKNOWN);
                try (BooksContext books = new BooksContext(store)) {
                    awaitLive(books.getBean(QuerySide.class), summary.position(), progress);
                }
            }
            store.database().sync();
            return summary;
        }
    }

    private Summary load(Path file, SqlStore store, Progress progress) {
        try (Loader loader = new Loader(store, events)) {
            Summary summary = ArchiveReader.read(file, events, loader, "Loading", progress);
            loader.finish();
            return summary;
        }
    }

    private static void awaitLive(QuerySide queries, long position, Progress progress) {
        progress.begin("Rebuilding read models", position);
        while (true) {
            List<ProjectionStatus> statuses = queries.projections();
            for (ProjectionStatus model : statuses) {
                if (model.status() == ProjectionState.Failed) {
                    throw new Failure(
                            "The log is restored, but the read model %s failed: %s. A server will try it again."
                                    .formatted(model.name(), model.error()));
                }
            }
            long lag = statuses.stream().mapToLong(ProjectionStatus::lag).max().orElse(0);
            progress.reach(position - lag);
            if (statuses.stream().allMatch(ProjectionStatus::isCaughtUp)) {
                return;
            }
            LockSupport.parkNanos(LOOK_AGAIN.toNanos());
        }
    }
}
