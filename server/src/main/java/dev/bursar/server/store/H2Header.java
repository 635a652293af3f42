package dev.bursar.server.store;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Method;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.RandomAccessStore;
import org.springframework.util.ReflectionUtils;

/**
 * Makes an H2 file's header name its newest chunk. Once H2 2.5.252 reuses space, it can leave the header naming the chunk
 * before, with no way on from there, and after a crash it then opens as it was up to twenty synced commits earlier.
 */
final class H2Header {
    private static final Method WRITE = requireNonNull(
            ReflectionUtils.findMethod(RandomAccessStore.class, "writeStoreHeader"), "This H2 has no writeStoreHeader");

    static {
        ReflectionUtils.makeAccessible(WRITE);
    }

    private H2Header() {}

    /** For just after a sync, so that the header cannot reach the disk ahead of the chunk that it names. */
    static void pointAtNewestChunk(MVStore store) {
        if (store.getFileStore() instanceof RandomAccessStore file) {
            ReflectionUtils.invokeMethod(WRITE, file);
            file.sync();
        }
    }
}
