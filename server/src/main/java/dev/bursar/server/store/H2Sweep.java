package dev.bursar.server.store;

import static org.h2.mvstore.DataUtils.getPageChunkId;
import static org.h2.mvstore.DataUtils.isLeafPosition;
import static org.h2.mvstore.DataUtils.isPageSaved;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Set;
import org.h2.mvstore.MVMap;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.Page;
import org.jspecify.annotations.Nullable;

/**
 * Empties chunks of an H2 file by putting a row of each of their pages back unchanged, so that an ordinary save writes
 * the page anew. It goes in the order of the keys, which writes a page's parents once and not in every step.
 */
final class H2Sweep {
    /** How much a step looks at, as H2 reckons pages in memory. They take less in the file. */
    static final int STEP_BYTES = 2 << 20;

    private final Set<Integer> chunks;
    private final Deque<Tree<?, ?>> trees = new ArrayDeque<>();
    private long stepBytes;

    H2Sweep(MVStore store, Set<Integer> chunks) {
        this.chunks = chunks;
        for (String name : store.getMapNames()) {
            MVMap<?, ?> map = store.getMap(Integer.parseInt(store.getMetaMap().get("name." + name), 16));
            // An undo log may only be appended to, and its pages go when its transaction ends.
            if (map != null && !name.startsWith("undoLog")) {
                trees.add(new Tree<>(map));
            }
        }
        trees.add(new Tree<>(store.getMetaMap()));
        trees.add(new Tree<>(H2Insides.layout(store.getFileStore())));
    }

    Set<Integer> chunks() {
        return chunks;
    }

    /** Returns whether the sweep is complete. The tables may change between steps, but not during one. */
    boolean step() {
        stepBytes = 0;
        while (!trees.isEmpty() && stepBytes < STEP_BYTES && trees.getFirst().sweep()) {
            trees.removeFirst();
        }
        return trees.isEmpty();
    }

    private boolean isSwept(long position) {
        return isPageSaved(position) && chunks.contains(getPageChunkId(position));
    }

    private final class Tree<K, V> {
        private final MVMap<K, V> map;
        private @Nullable K resumeAt;

        Tree(MVMap<K, V> map) {
            this.map = map;
        }

        boolean sweep() {
            return map.isClosed() || sweep(map.getRootPage(), false);
        }

        /** Returns false if the step ends within this page. A parent is rewritten by rewriting its first child. */
        private boolean sweep(Page<K, V> page, boolean forParent) {
            stepBytes += page.getMemory();
            boolean rewrite = forParent || isSwept(page.getPos());
            if (page.isLeaf()) {
                if (rewrite && page.getKeyCount() > 0) {
                    map.operate(page.getKey(0), null, new Unchanged<>());
                }
                return true;
            }
            for (int child = 0; child <= page.getKeyCount(); child++) {
                K end = child < page.getKeyCount() ? page.getKey(child) : null;
                if (end != null && resumeAt != null && map.getKeyType().compare(end, resumeAt) <= 0) {
                    continue;
                }
                long position = page.getChildPagePos(child);
                boolean staysPut = !rewrite && isPageSaved(position) && isLeafPosition(position) && !isSwept(position);
                if (!staysPut && !sweep(page.getChildPage(child), rewrite)) {
                    return false;
                }
                rewrite = false;
                if (end != null && stepBytes >= STEP_BYTES) {
                    resumeAt = end;
                    return false;
                }
            }
            return true;
        }
    }

    /** Puts back whatever the row holds at that moment. */
    private static final class Unchanged<V> extends MVMap.DecisionMaker<V> {
        @Override
        public MVMap.Decision decide(@Nullable V existing, @Nullable V provided) {
            return existing == null ? MVMap.Decision.ABORT : MVMap.Decision.PUT;
        }

        @Override
        public <T extends V> T selectValue(T existing, @Nullable T provided) {
            return existing;
        }
    }
}
