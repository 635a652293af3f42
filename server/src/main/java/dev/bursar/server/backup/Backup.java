package dev.bursar.server.backup;

import static java.util.Objects.requireNonNull;

import dev.bursar.server.store.SqlStore;
import dev.bursar.server.store.StoreContents;
import dev.bursar.server.store.StoreSettings;
import dev.bursar.server.support.Failure;
import dev.bursar.server.support.Progress;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.springframework.stereotype.Component;

/** Writes an archive to a file, which appears whole and on disk or not at all. */
@Component
public final class Backup {

    /** Returns the position that the archive is of. The store is not migrated, since nodes may be running on it. */
    public long run(Path file, StoreSettings settings, Progress progress) {
        try {
            if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
                throw new FileAlreadyExistsException(file.toString());
            }
            try (SqlStore store = SqlStore.openExisting(settings)) {
                StoreContents.of(store).requireBooks(settings);
                try (BackupSnapshot snapshot = BackupSnapshot.of(store)) {
                    save(snapshot, file.toAbsolutePath(), progress);
                    return snapshot.position();
                }
            }
        } catch (IOException e) {
            throw new Failure("Cannot write " + file + ": " + reason(e) + ".", e);
        }
    }

    private static void save(BackupSnapshot snapshot, Path file, Progress progress) throws IOException {
        Path folder = requireNonNull(file.getParent());
        // A temporary file is its owner's alone from the start.
        Path partial = Files.createTempFile(folder, "bursar-", ".partial");
        partial.toFile().deleteOnExit();
        try (FileChannel out = FileChannel.open(partial, StandardOpenOption.WRITE)) {
            progress.begin("Writing the archive", snapshot.position());
            snapshot.writeTo(Channels.newOutputStream(out), progress::reach);
            out.force(true);
            Files.move(partial, file);
        } finally {
            Files.deleteIfExists(partial);
        }
        if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            try (FileChannel names = FileChannel.open(folder)) {
                names.force(true);
            }
        }
    }

    /** The JDK says these by their class alone. */
    static String reason(IOException failure) {
        if (failure instanceof FileAlreadyExistsException) {
            return "it exists already. Choose another name";
        }
        if (failure instanceof NoSuchFileException) {
            return "its folder does not exist";
        }
        return failure instanceof AccessDeniedException ? "permission is denied" : String.valueOf(failure.getMessage());
    }
}
