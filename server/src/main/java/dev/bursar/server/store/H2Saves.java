package dev.bursar.server.store;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Method;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.RandomAccessStore;
import org.springframework.util.ReflectionUtils;

/**
 * Makes each save of an open H2 file durable before the next begins. For whichever thread has the turn to write.
 *
 * <p>H2 overwrites an old chunk as soon as one save has emptied it, so a power cut could keep the overwriting and lose
 * that save. And H2 2.5.252 can leave the header naming the chunk before the newest, with no way on from there, so that
 * after a crash the file opens as it was up to twenty synced commits earlier.
 */
final class H2Saves {
    private static final Method WRITE_HEADER = requireNonNull(
            ReflectionUtils.findMethod(RandomAccessStore.class, "writeStoreHeader"), "This H2 has no writeStoreHeader");

    static {
        ReflectionUtils.makeAccessible(WRITE_HEADER);
    }

    private final MVStore store;
    private long securedVersion;

    H2Saves(MVStore store) {
        this.store = store;
    }

    MVStore store() {
        return store;
    }

    void save() {
        store.commit();
        secure();
    }

    /** Does nothing unless the file has been saved since the last call. */
    void secure() {
        if (store.getCurrentVersion() != securedVersion && !store.isClosed()) {
            store.sync();
            secureSynced();
        }
    }

    /** The header follows a sync, so that it cannot reach the disk ahead of the chunk that it names. */
    void secureSynced() {
        if (store.getFileStore() instanceof RandomAccessStore file) {
            ReflectionUtils.invokeMethod(WRITE_HEADER, file);
            file.sync();
        }
        securedVersion = store.getCurrentVersion();
    }
}
