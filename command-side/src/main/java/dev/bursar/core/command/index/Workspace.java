package dev.bursar.core.command.index;

import static java.util.Objects.requireNonNull;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What one thread has staged and cached. Indexes, the journal and handlers are stateless beans that work in the
 * current workspace. The writer keeps one for good. Any other thread opens its own to read or to rehearse, and throws
 * it away.
 */
public final class Workspace {
    private static final ThreadLocal<Workspace> CURRENT = new ThreadLocal<>();
    private static final int ROW_OVERHEAD_BYTES = 200;
    private static final int HEAP_BYTES_PER_JSON_CHAR = 4;

    private final Map<String, Row> rows;
    private final int aggregateCacheSize;
    private final UndoLog undo = new UndoLog();
    private final IdentityHashMap<Object, Object> parts = new IdentityHashMap<>();
    private GroupRows group = new GroupRows();

    /** The rows of the group before, while the store may lack them. */
    private GroupRows committing = new GroupRows();

    /** Set while the group runs without the log's lock. It returns once the store has all that came before. */
    private @Nullable Runnable storeBarrier;

    private Workspace(Map<String, Row> rows, int aggregateCacheSize) {
        this.rows = rows;
        this.aggregateCacheSize = aggregateCacheSize;
    }

    public static Workspace caching(long rowBytes, int aggregates) {
        Cache<String, Row> rows = Caffeine.newBuilder()
                .maximumWeight(rowBytes)
                .weigher((String key, Row row) ->
                        ROW_OVERHEAD_BYTES + key.length() + HEAP_BYTES_PER_JSON_CHAR * row.jsonLength())
                .executor(Runnable::run)
                .build();
        return new Workspace(rows.asMap(), aggregates);
    }

    /** Works on the committed rows, and keeps nothing. */
    public static <T> T onCommitted(Supplier<T> work) {
        return new Workspace(new HashMap<>(), 0).call(work);
    }

    public static Workspace current() {
        return requireNonNull(CURRENT.get(), "This thread is in no workspace");
    }

    public <T> T call(Supplier<T> work) {
        Workspace outer = CURRENT.get();
        CURRENT.set(this);
        try {
            return work.get();
        } finally {
            CURRENT.set(outer);
        }
    }

    public void run(Runnable work) {
        call(() -> {
            work.run();
            return this;
        });
    }

    /** A bean's own state in this workspace. */
    @SuppressWarnings("unchecked") // An owner always asks for the same type.
    public <T> T partOf(Object owner, Supplier<T> blank) {
        T part = (T) parts.get(owner);
        if (part == null) {
            part = blank.get();
            parts.put(owner, part);
        }
        return part;
    }

    /** Until {@link #catchUpWithStore}, the rows that a group has changed are read from memory. */
    public void readThrough(RowChanges changes) {
        committing = changes.group();
    }

    /** Until {@link #catchUpWithStore}, what only the store can answer first waits at the barrier. */
    public void runAhead(Runnable barrier) {
        storeBarrier = barrier;
    }

    public void catchUpWithStore() {
        committing = new GroupRows();
        storeBarrier = null;
    }

    public boolean isAhead() {
        return storeBarrier != null;
    }

    /** Comes before any read of the store but that of a row by its key. */
    public void awaitStore() {
        if (storeBarrier != null) {
            storeBarrier.run();
        }
    }

    public UndoLog undo() {
        return undo;
    }

    public int aggregateCacheSize() {
        return aggregateCacheSize;
    }

    Map<String, Row> cachedRows() {
        return rows;
    }

    GroupRows committing() {
        return committing;
    }

    GroupRows group() {
        return group;
    }

    /** Nothing that the group has staged can be read or undone after this. */
    void endGroup() {
        group = new GroupRows();
        undo.clear();
    }
}
