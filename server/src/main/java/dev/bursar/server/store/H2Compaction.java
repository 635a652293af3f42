package dev.bursar.server.store;

import java.util.HashSet;
import java.util.Set;
import org.h2.mvstore.Chunk;
import org.h2.mvstore.MVStore;
import org.jspecify.annotations.Nullable;

/**
 * Frees the space of an H2 file's dead pages, a step at a time. At rest it empties the sparse chunks, and then the last
 * ones: a save goes into the first hole that fits, and H2 cuts a free end off the file.
 *
 * <p>It never moves chunks to shorten the file. H2 saves in the middle of a move, where {@link H2Saves} cannot correct
 * the header, and a crash there loses a synced commit.
 */
final class H2Compaction {
    private static final int BUSY_FILL_PERCENT = 70;
    private static final int BUSY_STEP_BYTES = 2 << 20;

    /** With more than this written between steps, read models are catching up, and they come first. */
    private static final int QUIET_UNSAVED_BYTES = 256 << 10;

    /** An empty chunk is freed once the versions kept have passed, or a save later if it held the list of chunks. */
    private static final int SAVES_TO_RELEASE = H2Saves.VERSIONS_KEPT + 2;

    private final H2Saves saves;
    private final MVStore store;

    /** Chunks that a sweep did not empty. H2 2.5.252 goes on counting some deleted pages as live. */
    private final Set<Integer> stuck = new HashSet<>();

    private @Nullable H2Sweep sweep;

    /** Not zero: H2 counts as unsaved what a save itself changes in the list of chunks. */
    private int unsavedAfterStep;

    H2Compaction(H2Saves saves) {
        this.saves = saves;
        this.store = saves.store();
    }

    /**
     * Saves the file with a little less waste, and returns whether another step could follow at once.
     *
     * @param busy whether commands have been stored since the last step
     */
    boolean step(boolean busy) {
        if (busy || !store.isPersistent()) {
            store.compact(BUSY_FILL_PERCENT, BUSY_STEP_BYTES);
            saves.save();
            return false;
        }
        boolean quiet = store.getUnsavedMemory() - unsavedAfterStep < QUIET_UNSAVED_BYTES;
        saves.save();
        boolean more = sweepFurther();
        saves.save();
        unsavedAfterStep = store.getUnsavedMemory();
        return quiet && more;
    }

    private boolean sweepFurther() {
        if (sweep == null) {
            sweep = nextSweep();
            return sweep != null;
        }
        if (sweep.step()) {
            for (int save = 0; save < SAVES_TO_RELEASE; save++) {
                saveAnyway();
            }
            noteStuck(sweep.chunks());
            sweep = null;
        }
        return true;
    }

    private @Nullable H2Sweep nextSweep() {
        H2Space space = H2Space.of(store.getFileStore(), stuck);
        if (space.awaitsRelease()) {
            saveAnyway();
            return null;
        }
        Set<Integer> chunks = space.sparseChunks();
        if (chunks.isEmpty()) {
            chunks = space.lastChunks();
        }
        return chunks.isEmpty() ? null : new H2Sweep(store, chunks);
    }

    /** H2 frees chunks only as it saves, and saves only if something has changed. */
    private void saveAnyway() {
        store.setStoreVersion(store.getStoreVersion());
        saves.save();
    }

    private void noteStuck(Set<Integer> swept) {
        Set<Integer> live = new HashSet<>();
        for (Chunk<?> chunk : H2Insides.chunks(store.getFileStore())) {
            if (chunk.maxLenLive > 0) {
                live.add(chunk.id);
            }
        }
        stuck.addAll(swept);
        stuck.retainAll(live);
    }
}
