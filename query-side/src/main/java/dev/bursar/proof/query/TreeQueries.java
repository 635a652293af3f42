package dev.bursar.proof.query;

import static dev.bursar.core.api.CommonError.InvalidValue;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.bursar.core.api.Limits;
import dev.bursar.core.api.Query;
import dev.bursar.core.log.EventLog;
import dev.bursar.core.log.Reader;
import dev.bursar.core.query.Views;
import dev.bursar.feed.query.EventRights;
import dev.bursar.proof.tree.MerkleProofs;
import dev.bursar.proof.tree.Subtree;
import dev.bursar.proof.tree.TreeHash;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.axonframework.queryhandling.QueryHandler;
import org.springframework.stereotype.Component;

/** Roots and proofs, for any size that the log has had. Hashes are in base64. */
@Component
public final class TreeQueries {
    public record GetRoot(long size) implements Query<String> {}

    public record ProveInclusion(long position, long size) implements Query<InclusionProof> {}

    public record ProveConsistency(long from, long to) implements Query<ConsistencyProof> {}

    public record InclusionProof(long position, long size, String line, List<String> hashes) {}

    public record ConsistencyProof(long from, long to, List<String> hashes) {}

    @QueryHandler
    String handle(GetRoot query, Views views, EventLog log) {
        Limits.requireWithin(query.size(), 1, views.position(), InvalidValue, "size");
        return hashes(List.of(Subtree.root(query.size())), views, log).get(0);
    }

    @QueryHandler
    InclusionProof handle(ProveInclusion query, Reader reader, Views views, EventLog log, EventRights rights) {
        long position = query.position();
        Limits.requireWithin(position, 1, views.position(), InvalidValue, "position");
        Limits.requireWithin(query.size(), position, views.position(), InvalidValue, "size");
        reader.requireTakesPart(rights.mayRead(reader, position, views), "the event at position " + position);
        List<String> hashes = hashes(MerkleProofs.inclusion(position - 1, query.size()), views, log);
        String line = new String(log.lines(List.of(position)).get(0).bytes(), UTF_8);
        return new InclusionProof(position, query.size(), line, hashes);
    }

    @QueryHandler
    ConsistencyProof handle(ProveConsistency query, Views views, EventLog log) {
        Limits.requireWithin(query.from(), 1, views.position(), InvalidValue, "from");
        Limits.requireWithin(query.to(), query.from(), views.position(), InvalidValue, "to");
        return new ConsistencyProof(
                query.from(), query.to(), hashes(MerkleProofs.consistency(query.from(), query.to()), views, log));
    }

    /** One query for the stored subtrees, and one for the lines below them. */
    private static List<String> hashes(List<Subtree> nodes, Views views, EventLog log) {
        List<Subtree> parts =
                nodes.stream().flatMap(node -> node.parts(SubtreeRow::isKept)).toList();
        Map<Subtree, TreeHash> known =
                stored(parts.stream().filter(SubtreeRow::isKept).toList(), views);
        List<Long> positions = parts.stream()
                .filter(part -> !SubtreeRow.isKept(part))
                .map(Subtree::end)
                .sorted()
                .toList();
        List<TreeHash> leaves = Leaves.at(positions, log);
        for (int i = 0; i < leaves.size(); i++) {
            known.put(Subtree.leaf(positions.get(i) - 1), leaves.get(i));
        }
        return nodes.stream().map(node -> node.hash(known).base64()).toList();
    }

    private static Map<Subtree, TreeHash> stored(List<Subtree> nodes, Views views) {
        Map<Long, String> byPlace = new HashMap<>();
        views.from(SubtreeRow.class)
                .where(SubtreeRow::place)
                .isAmong(nodes.stream().map(SubtreeRow::placeOf).toList())
                .first(SubtreeRow::place, nodes.size())
                .forEach(row -> byPlace.put(row.place(), row.hash()));
        Map<Subtree, TreeHash> hashes = new HashMap<>();
        for (Subtree node : nodes) {
            String hash = requireNonNull(byPlace.get(SubtreeRow.placeOf(node)), () -> "The tree lacks " + node);
            hashes.put(node, TreeHash.read(hash));
        }
        return hashes;
    }
}
