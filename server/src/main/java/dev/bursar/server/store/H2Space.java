package dev.bursar.server.store;

import static java.util.Comparator.comparingLong;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.h2.mvstore.Chunk;
import org.h2.mvstore.FileStore;

/** Where an H2 file's chunks lie at one moment and how full they are, and so which are worth emptying. */
final class H2Space {
    private static final int BLOCK_BYTES = 4096;
    private static final int SPARSE_PERCENT = 85;
    private static final long LEAST_GAIN_BYTES = 4 << 20;
    private static final long SMALL_SWEEP_BYTES = 64 << 20;

    /** A chunk, by its place in bytes. One that is stuck holds pages that a sweep could not find. */
    record Extent(int id, long start, long length, long live, boolean stuck) {
        long end() {
            return start + length;
        }
    }

    private final List<Extent> extents;
    private final long worthwhileBytes;

    /** The file grows by up to this much before a sweep frees anything. */
    private final long sweepBytes;

    H2Space(List<Extent> extents) {
        this.extents = extents.stream().sorted(comparingLong(Extent::start)).toList();
        long live = extents.stream().mapToLong(Extent::live).sum();
        this.worthwhileBytes = Math.max(LEAST_GAIN_BYTES, live / 32);
        this.sweepBytes = Math.max(SMALL_SWEEP_BYTES, live / 8);
    }

    static H2Space of(FileStore<?> file, Set<Integer> stuck) {
        return new H2Space(H2Insides.chunks(file).stream()
                .map(chunk -> extent(chunk, stuck.contains(chunk.id)))
                .toList());
    }

    private static Extent extent(Chunk<?> chunk, boolean stuck) {
        long length = (long) chunk.len * BLOCK_BYTES;
        long live = chunk.maxLenLive == 0 ? 0 : (long) Math.ceil((double) length * chunk.maxLenLive / chunk.maxLen);
        return new Extent(chunk.id, chunk.block * BLOCK_BYTES, length, live, stuck && live > 0);
    }

    /** Whether much is empty and not yet free, or holds up the file's end. It waits for a save, or for a reader. */
    boolean awaitsRelease() {
        long dead = 0;
        long liveEnd = 0;
        long end = 0;
        for (Extent extent : extents) {
            end = extent.end();
            if (extent.live() == 0) {
                dead += extent.length();
            } else {
                liveEnd = end;
            }
        }
        return Math.max(dead, end - liveEnd) >= worthwhileBytes;
    }

    /** The first of the chunks that are much emptied, so that the holes they leave run together. None if few are. */
    Set<Integer> sparseChunks() {
        Set<Integer> chosen = new HashSet<>();
        long live = 0;
        long gain = 0;
        for (Extent extent : extents) {
            if (!extent.stuck() && extent.live() > 0 && extent.live() * 100 < extent.length() * SPARSE_PERCENT) {
                gain += extent.length() - extent.live();
                if (live < sweepBytes) {
                    chosen.add(extent.id());
                    live += extent.live();
                }
            }
        }
        return gain >= worthwhileBytes ? chosen : Set.of();
    }

    /** The last chunks, as many as fit into the holes before them. None if the file would be little shorter. */
    Set<Integer> lastChunks() {
        long room = 0;
        for (int index = 0; index < extents.size(); index++) {
            room += roomBefore(index);
        }
        Set<Integer> chosen = new HashSet<>();
        long live = 0;
        long gain = 0;
        for (int index = extents.size() - 1; index >= 0 && live < sweepBytes; index--) {
            Extent extent = extents.get(index);
            if (extent.stuck() || live + extent.live() > room) {
                break;
            }
            chosen.add(extent.id());
            live += extent.live();
            // What does not fit further forward goes into the hole before this chunk.
            room -= roomBefore(index);
            gain += extent.end() - endBefore(index) - Math.max(0, live - room);
        }
        return gain >= worthwhileBytes ? chosen : Set.of();
    }

    /** A save needs one hole for all that it writes, so the last step's worth of a hole cannot be counted on. */
    private long roomBefore(int index) {
        return Math.max(0, extents.get(index).start() - endBefore(index) - H2Sweep.STEP_BYTES);
    }

    private long endBefore(int index) {
        return index == 0 ? 0 : extents.get(index - 1).end();
    }
}
