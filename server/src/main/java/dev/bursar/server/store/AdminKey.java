package dev.bursar.server.store;

import dev.bursar.party.command.Keys;
import dev.bursar.server.support.Failure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The admin's first key: the one in the environment, or else one kept in the data folder. */
public final class AdminKey {
    private static final Logger LOG = LoggerFactory.getLogger(AdminKey.class);
    private static final int SHORTEST_SAFE_KEY = 16;

    private final Path folder;
    private final Path file;
    private final @Nullable String given;
    private boolean givenWasUsed;

    public AdminKey(Path folder, @Nullable String given) {
        this.folder = folder;
        this.file = folder.resolve("admin.key");
        this.given = given == null || given.isBlank() ? null : given.strip();
    }

    /** A generated key is on disk before this returns, so no crash can leave a store whose key nobody has. */
    public String provide() {
        if (given != null) {
            if (!given.matches("\\p{Graph}+")) {
                throw new Failure(
                        "BURSAR_ADMIN_KEY must be printable ASCII without spaces, or no header could carry it.");
            }
            if (given.length() < SHORTEST_SAFE_KEY) {
                LOG.warn("BURSAR_ADMIN_KEY is short enough to guess. Issue the admin a new key, with revokeOthers.");
            }
            givenWasUsed = true;
            return given;
        }
        PrivateFiles.requireWritableFolder(folder);
        try {
            // A key that is there is kept: another store may depend on it.
            String key = Files.exists(file) ? Files.readString(file).strip() : "";
            if (key.isEmpty()) {
                key = Keys.newSecret();
                Files.deleteIfExists(file);
                PrivateFiles.create(file);
                Files.writeString(file, key + '\n', StandardOpenOption.WRITE, StandardOpenOption.SYNC);
            }
            return key;
        } catch (IOException e) {
            throw new Failure(
                    "The admin's key cannot be kept in " + file + ". Mend its permissions, or set BURSAR_ADMIN_KEY.",
                    e);
        }
    }

    public String whereabouts() {
        if (givenWasUsed) {
            return "The admin's key is the one in BURSAR_ADMIN_KEY.";
        }
        return Files.exists(file)
                ? "The admin's first key is in " + file
                : "The admin's first key is the one that this store was created with.";
    }
}
