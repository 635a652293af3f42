package dev.bursar.server.store;

import org.h2.mvstore.MVStore;
import org.h2.mvstore.RandomAccessStore;

/** Gives back the space of an H2 file's dead pages, a step at a time, as H2's background saver would. */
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

    /** What the last attempt could not give back. H2 2.5.252 goes on counting some deleted pages as live. */
    private long stubbornWasteBytes;

    private long smallestFootprint = Long.MAX_VALUE;
    private int fruitlessSteps;

    H2Compaction(H2Saves saves) {
        this.saves = saves;
        this.store = saves.store();
    }

    /** @param busy whether commands have been stored since the last step */
    void step(boolean busy) {
        if (busy) {
            smallestFootprint = Long.MAX_VALUE;
            store.compact(BUSY_FILL_PERCENT, BUSY_STEP_BYTES);
        } else if (store.getFileStore() instanceof RandomAccessStore file && isWorthShrinking(file)) {
            store.compact(IDLE_FILL_PERCENT, IDLE_STEP_BYTES);
            saves.save();
            file.compactMoveChunks(IDLE_FILL_PERCENT, 2L * IDLE_STEP_BYTES, store);
        }
        saves.save();
    }

    private boolean isWorthShrinking(RandomAccessStore file) {
        long chunkBytes = file.size() * file.getFillRate() / 100;
        long wasteBytes = file.size() - chunkBytes * file.getChunksFillRate() / 100;
        // Rewriting lowers the one, and moving the other.
        long footprint = chunkBytes + file.size();
        if (wasteBytes < stubbornWasteBytes + TOLERATED_WASTE_BYTES) {
            smallestFootprint = Long.MAX_VALUE;
            return false;
        }
        if (footprint < smallestFootprint) {
            smallestFootprint = footprint;
            fruitlessSteps = 0;
        } else if (++fruitlessSteps > MOST_FRUITLESS_STEPS) {
            stubbornWasteBytes = wasteBytes;
        }
        return true;
    }
}
