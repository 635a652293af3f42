package dev.bursar.server.store;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.h2.mvstore.Chunk;
import org.h2.mvstore.FileStore;
import org.h2.mvstore.MVMap;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.RandomAccessStore;
import org.springframework.util.ReflectionUtils;

/** All that is used of H2 and that H2 does not make public. For whichever thread has the turn to write. */
final class H2Insides {
    private static final Method WRITE_HEADER = method("writeStoreHeader");
    private static final Method DROP_CHUNK = method("dropOrphanedChunk", Chunk.class);
    private static final Field CHUNKS = field("chunks");
    private static final Field DEAD_CHUNKS = field("deadChunks");
    private static final Field LAYOUT = field("layout");
    private static final Field RESERVED_BLOCKS = field("reservedHigh");

    private H2Insides() {}

    static void writeHeader(FileStore<?> file) {
        ReflectionUtils.invokeMethod(WRITE_HEADER, file);
    }

    /**
     * Stops each chunk from saying where the next may be. After a power cut H2 follows that hint, and takes a chunk for
     * whole if its first and last blocks are there. It gives no hint while blocks are reserved, and block 0 is the
     * header's anyway.
     */
    static void stopChainingChunks(FileStore<?> file) {
        ReflectionUtils.setField(RESERVED_BLOCKS, file, 1L);
    }

    /**
     * Drops the dead chunks that a save was overwriting when the last process ended. H2 2.5.252 queues them to be
     * freed, finds that they have no place, and then frees nothing behind them in the queue.
     */
    static void forgetOverwrittenChunks(MVStore store) {
        FileStore<?> file = store.getFileStore();
        Collection<?> queue = (Collection<?>) read(DEAD_CHUNKS, file);
        for (Object dead : List.copyOf(queue)) {
            if (((Chunk<?>) dead).block == 0) {
                queue.remove(dead);
                ReflectionUtils.invokeMethod(DROP_CHUNK, file, dead);
            }
        }
    }

    static List<Chunk<?>> chunks(FileStore<?> file) {
        return ((Map<?, ?>) read(CHUNKS, file))
                .values().stream().<Chunk<?>>map(chunk -> (Chunk<?>) chunk).toList();
    }

    /** The map in which the file lists its chunks. */
    static MVMap<?, ?> layout(FileStore<?> file) {
        return (MVMap<?, ?>) read(LAYOUT, file);
    }

    private static Object read(Field field, FileStore<?> file) {
        return requireNonNull(ReflectionUtils.getField(field, file));
    }

    private static Method method(String name, Class<?>... parameters) {
        Method method = requireNonNull(
                ReflectionUtils.findMethod(RandomAccessStore.class, name, parameters), "This H2 has no " + name);
        ReflectionUtils.makeAccessible(method);
        return method;
    }

    private static Field field(String name) {
        Field field =
                requireNonNull(ReflectionUtils.findField(RandomAccessStore.class, name), "This H2 has no " + name);
        ReflectionUtils.makeAccessible(field);
        return field;
    }
}
