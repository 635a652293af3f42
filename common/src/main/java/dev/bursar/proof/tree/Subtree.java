package dev.bursar.proof.tree;

import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A node of the tree, named by the leaves below it: from {@code start} up to, but not including, {@code end}. */
public record Subtree(long start, long end) {
    public Subtree {
        if (start < 0 || end <= start) {
            throw new IllegalArgumentException("No subtree runs from " + start + " to " + end);
        }
    }

    public static Subtree root(long size) {
        return new Subtree(0, size);
    }

    public static Subtree leaf(long index) {
        return new Subtree(index, index + 1);
    }

    public long leaves() {
        return end - start;
    }

    /** A complete subtree keeps its hash however the tree grows. */
    public boolean isComplete() {
        return Long.bitCount(leaves()) == 1;
    }

    public Subtree left() {
        return new Subtree(start, middle());
    }

    public Subtree right() {
        return new Subtree(middle(), end);
    }

    /** What its hash is made of: the highest nodes that are at hand, and leaves where none is. */
    public Stream<Subtree> parts(Predicate<Subtree> atHand) {
        return leaves() == 1 || atHand.test(this)
                ? Stream.of(this)
                : Stream.concat(left().parts(atHand), right().parts(atHand));
    }

    /** The known nodes must cover all its leaves. */
    public TreeHash hash(Map<Subtree, TreeHash> known) {
        TreeHash hash = known.get(this);
        return hash != null ? hash : TreeHash.ofNode(left().hash(known), right().hash(known));
    }

    private long middle() {
        return start + Long.highestOneBit(leaves() - 1);
    }
}
