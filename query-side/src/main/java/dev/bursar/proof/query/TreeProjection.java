package dev.bursar.proof.query;

import dev.bursar.core.log.EventLog;
import dev.bursar.core.query.projection.LinesPassed;
import dev.bursar.core.query.table.Rows;
import dev.bursar.proof.tree.Subtree;
import dev.bursar.proof.tree.TreeHash;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.stream.LongStream;
import org.axonframework.config.ProcessingGroup;
import org.axonframework.eventhandling.EventHandler;
import org.springframework.stereotype.Component;

/** Handles no event, so none is parsed or dispatched for it: it hashes the lines that its stream has passed. */
@Component
@ProcessingGroup(TreeReadModel.NAME)
final class TreeProjection {
    private final Rows rows;
    private final EventLog log;

    TreeProjection(Rows rows, EventLog log) {
        this.rows = rows;
        this.log = log;
    }

    @EventHandler
    void on(LinesPassed lines) {
        long size = lines.from() - lines.from() % SubtreeRow.FEWEST_LEAVES;
        long end = lines.to() - lines.to() % SubtreeRow.FEWEST_LEAVES;
        // The subtrees of these lines that still lack a right sibling, the smallest on top.
        Deque<TreeHash> unpaired = new ArrayDeque<>();
        for (TreeHash leaf :
                Leaves.at(LongStream.rangeClosed(size + 1, end).boxed().toList(), log)) {
            size++;
            TreeHash hash = leaf;
            for (long leaves = 2; size % leaves == 0; leaves *= 2) {
                Subtree node = new Subtree(size - leaves, size);
                hash = TreeHash.ofNode(unpaired.isEmpty() ? stored(node.left()) : unpaired.pop(), hash);
                if (SubtreeRow.isKept(node)) {
                    // Put, so that it is still in memory when its sibling comes.
                    rows.put(new SubtreeRow(SubtreeRow.placeOf(node), hash.base64()));
                }
            }
            unpaired.push(hash);
        }
    }

    private TreeHash stored(Subtree node) {
        return TreeHash.read(
                rows.get(SubtreeRow.class, SubtreeRow.placeOf(node)).hash());
    }
}
