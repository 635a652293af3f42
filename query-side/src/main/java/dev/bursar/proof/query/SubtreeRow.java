package dev.bursar.proof.query;

import dev.bursar.core.query.table.Table;
import dev.bursar.proof.tree.Subtree;

/** The hash of a complete subtree. Small ones are cheaper to hash anew than to store. */
@Table(name = "tree_node", key = "place")
record SubtreeRow(long place, String hash) {
    static final int FEWEST_LEAVES = 32;

    static boolean isKept(Subtree node) {
        return node.isComplete() && node.leaves() >= FEWEST_LEAVES;
    }

    /** Twice its middle, which no other complete subtree shares. */
    static long placeOf(Subtree node) {
        return node.start() + node.end();
    }
}
