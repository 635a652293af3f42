package dev.bursar.proof.query;

import dev.bursar.core.log.EventLine;
import dev.bursar.core.log.EventLog;
import dev.bursar.proof.tree.TreeHash;
import java.util.ArrayList;
import java.util.List;

/** Leaf n - 1 is the line at position n, as it was stored. */
final class Leaves {
    private Leaves() {}

    /** Of ascending positions. The log hands over only as many lines at once as are safe to hold. */
    static List<TreeHash> at(List<Long> positions, EventLog log) {
        List<TreeHash> hashes = new ArrayList<>(positions.size());
        while (hashes.size() < positions.size()) {
            for (EventLine line : log.lines(positions.subList(hashes.size(), positions.size()))) {
                hashes.add(TreeHash.ofLeaf(line.bytes()));
            }
        }
        return hashes;
    }
}
