package dev.bursar.server.store;

import org.h2.mvstore.MVStore;
import org.h2.mvstore.RandomAccessStore;

/**
 * Frees the space of an H2 file's dead pages for reuse, a step at a time, as H2's background saver would.
 *
 * <p>It never moves chunks to shorten the file. H2 saves in the middle of a move, where {@link H2Saves} cannot correct
 * the header, and a crash there loses a synced commit.
 */
final class H2Compaction {
    private static final int BUSY_FILL_PERCENT = 70;
    private static final int BUSY_STEP_BYTES = 2 << 20;
    private static final int IDLE_FILL_PERCENT = 85;

    /** H2 passes over a chunk that holds more than a step, and a large group leaves several megabytes in one. */
    private static final int IDLE_STEP_BYTES = 16 << 20;

    /** Below this the waste is mostly chunks that H2 retains, and a step would only add to them. */
    private static final long TOLERATED_WASTE_BYTES = 8 << 20;

    /** At a step a second, this is more than twice the 45 s for which H2 retains a chunk. */
    private static final int MOST_FRUITLESS_STEPS = 120;

    private final H2Saves saves;
    private final MVStore store;

    /** What the last attempt could not free. H2 2.5.252 goes on counting some deleted pages as live. */
    private long stubbornWasteBytes;

    private long fewestChunkBytes = Long.MAX_VALUE;
    private int fruitlessSteps;

    H2Compaction(H2Saves saves) {
        this.saves = saves;
        this.store = saves.store();
    }

    /** @param busy whether commands have been stored since the last step */
    void step(boolean busy) {
        if (busy) {
            fewestChunkBytes = Long.MAX_VALUE;
            store.compact(BUSY_FILL_PERCENT, BUSY_STEP_BYTES);
        } else if (store.getFileStore() instanceof RandomAccessStore file && isWorthRewriting(file)) {
            store.compact(IDLE_FILL_PERCENT, IDLE_STEP_BYTES);
        }
        saves.save();
    }

    private boolean isWorthRewriting(RandomAccessStore file) {
        long chunkBytes = file.size() * file.getFillRate() / 100;
        long wasteBytes = chunkBytes * (100 - file.getChunksFillRate()) / 100;
        if (wasteBytes < stubbornWasteBytes + TOLERATED_WASTE_BYTES) {
            fewestChunkBytes = Long.MAX_VALUE;
            return false;
        }
        if (chunkBytes < fewestChunkBytes) {
            fewestChunkBytes = chunkBytes;
            fruitlessSteps = 0;
        } else if (++fruitlessSteps > MOST_FRUITLESS_STEPS) {
            stubbornWasteBytes = wasteBytes;
        }
        return true;
    }
}
