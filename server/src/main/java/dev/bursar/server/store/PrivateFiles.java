package dev.bursar.server.store;

import dev.bursar.server.support.Failure;
import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;

/** Files and folders that only their owner may read, from the moment that they exist. */
public final class PrivateFiles {
    private PrivateFiles() {}

    public static void requireWritableFolder(Path folder) {
        try {
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder, mode("rwx------"));
            }
            Files.delete(Files.createTempFile(folder, "probe", null));
        } catch (IOException e) {
            throw new Failure(
                    "The data folder " + folder
                            + " cannot be written to. Mend its permissions, or choose another with --bursar.data.",
                    e);
        }
    }

    public static void create(Path file) throws IOException {
        Files.createFile(file, mode("rw-------"));
    }

    private static FileAttribute<?>[] mode(String permissions) {
        return FileSystems.getDefault().supportedFileAttributeViews().contains("posix")
                ? new FileAttribute<?>[] {
                    PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString(permissions))
                }
                : new FileAttribute<?>[0];
    }
}
