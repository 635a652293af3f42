package dev.bursar.server.store;

import org.h2.mvstore.FileStore;
import org.h2.mvstore.MVStore;

/**
 * Makes each save of an open H2 file durable before the next begins. For whichever thread has the turn to write.
 *
 * <p>H2 overwrites an old chunk as soon as one save has emptied it, so a power cut could keep the overwriting and lose
 * that save. And H2 2.5.252 can leave the header naming the chunk before the newest, with no way on from there, so that
 * after a crash the file opens as it was up to twenty synced commits earlier.
 *
 * <p>That makes H2's retention time needless, which keeps chunks for 45 s in the hope that the disk catches up. Readers
 * do not rely on it: H2 keeps the chunks of each version that a statement or a snapshot is reading.
 */
final class H2Saves {
    /** The save that empties a chunk may still list it as live, and does not open if it has been overwritten. */
    static final int VERSIONS_KEPT = 2;

    private final MVStore store;
    private long securedVersion;

    H2Saves(MVStore store) {
        this.store = store;
        if (store.isPersistent()) {
            FileStore<?> file = store.getFileStore();
            H2Insides.forgetOverwrittenChunks(store);
            H2Insides.stopChainingChunks(file);
            // H2 calls this before each save writes, also when one call saves several times. Its own tracker serves
            // only BLOB and CLOB columns, and there are none.
            store.setOldestVersionTracker(oldest -> {
                if (store.getCurrentVersion() > file.lastChunkVersion()) {
                    secure();
                }
            });
            store.setVersionsToKeep(VERSIONS_KEPT);
            store.setRetentionTime(0);
        }
    }

    MVStore store() {
        return store;
    }

    void save() {
        store.commit();
        secure();
    }

    /** Does nothing unless the file has been saved since the last call. */
    synchronized void secure() {
        if (hasUnsecuredSave()) {
            store.sync();
            secureSynced();
        }
    }

    /** The header follows a sync, so that it cannot reach the disk ahead of the chunk that it names. */
    synchronized void secureSynced() {
        if (hasUnsecuredSave()) {
            FileStore<?> file = store.getFileStore();
            H2Insides.writeHeader(file);
            file.sync();
            securedVersion = file.lastChunkVersion();
        }
    }

    private boolean hasUnsecuredSave() {
        return store.isPersistent() && store.getFileStore().lastChunkVersion() != securedVersion && !store.isClosed();
    }
}
