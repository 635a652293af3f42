package dev.bursar.proof.tree;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Which nodes a proof consists of, from the leaves up, and whether the hashes given for them prove anything. */
public final class MerkleProofs {
    private MerkleProofs() {}

    /** RFC 6962, 2.1.1. The index counts from 0, and is below the size. */
    public static List<Subtree> inclusion(long index, long size) {
        Deque<Subtree> path = new ArrayDeque<>();
        Subtree node = Subtree.root(size);
        while (node.leaves() > 1) {
            node = descend(node, index, path);
        }
        return List.copyOf(path);
    }

    /** RFC 6962, 2.1.2, for sizes with {@code 1 <= from <= to}. */
    public static List<Subtree> consistency(long from, long to) {
        Deque<Subtree> path = new ArrayDeque<>();
        Subtree node = Subtree.root(to);
        while (node.end() > from) {
            node = descend(node, from - 1, path);
        }
        // Whoever checks the proof has the old root.
        if (node.start() > 0) {
            path.addFirst(node);
        }
        return List.copyOf(path);
    }

    public static boolean provesInclusion(TreeHash leaf, long index, long size, TreeHash root, List<TreeHash> proof) {
        if (index < 0 || index >= size) {
            return false;
        }
        List<Subtree> path = inclusion(index, size);
        if (path.size() != proof.size()) {
            return false;
        }
        Map<Subtree, TreeHash> known = paired(path, proof);
        known.put(Subtree.leaf(index), leaf);
        return Subtree.root(size).hash(known).equals(root);
    }

    public static boolean provesConsistency(
            long from, TreeHash oldRoot, long to, TreeHash newRoot, List<TreeHash> proof) {
        if (from < 1 || from > to) {
            return false;
        }
        List<Subtree> path = consistency(from, to);
        if (path.size() != proof.size()) {
            return false;
        }
        Map<Subtree, TreeHash> known = paired(path, proof);
        Subtree old = Subtree.root(from);
        if (from == to || old.isComplete()) {
            known.put(old, oldRoot);
        }
        return old.hash(known).equals(oldRoot) && Subtree.root(to).hash(known).equals(newRoot);
    }

    /** The child that holds a leaf. The other goes on the path. */
    private static Subtree descend(Subtree node, long index, Deque<Subtree> path) {
        boolean left = index < node.left().end();
        path.addFirst(left ? node.right() : node.left());
        return left ? node.left() : node.right();
    }

    private static Map<Subtree, TreeHash> paired(List<Subtree> path, List<TreeHash> proof) {
        Map<Subtree, TreeHash> known = new HashMap<>();
        for (int i = 0; i < path.size(); i++) {
            known.put(path.get(i), proof.get(i));
        }
        return known;
    }
}
