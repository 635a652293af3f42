package dev.bursar.proof.query;

import static dev.bursar.core.query.QueryFixture.ADA;
import static dev.bursar.core.query.QueryFixture.ADMIN;
import static dev.bursar.core.query.QueryFixture.BEN;
import static dev.bursar.core.query.QueryFixture.EVE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.core.api.Event;
import dev.bursar.core.query.QueryFixture;
import dev.bursar.feed.api.CloudEvent;
import dev.bursar.feed.api.EventQuery.ListEvents;
import dev.bursar.party.api.PartyEvent.AgentSet;
import dev.bursar.proof.query.TreeQueries.GetRoot;
import dev.bursar.proof.query.TreeQueries.InclusionProof;
import dev.bursar.proof.query.TreeQueries.ProveConsistency;
import dev.bursar.proof.query.TreeQueries.ProveInclusion;
import dev.bursar.proof.tree.MerkleProofs;
import dev.bursar.proof.tree.Subtree;
import dev.bursar.proof.tree.TreeHash;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class TreeProjectionTest {
    private static final int AT_START = 5;

    @RegisterExtension
    final QueryFixture side = new QueryFixture();

    @Test
    void everyProofIsThatOfTheWholeTreeHoweverTheLogWasSliced() {
        int size = AT_START;
        for (int more : List.of(1, 25, 1, 1, 31, 70, 122, 9)) {
            side.given(
                    ADA, ADA, Collections.nCopies(more, new AgentSet(ADA, null)).toArray(Event[]::new));
            size += more;
            side.ask(EVE, new GetRoot(size));
        }
        List<String> lines = lines(0);
        assertThat(lines).hasSize(size);

        assertProofs(lines);
        side.rebuild(TreeReadModel.NAME);
        assertProofs(lines);
    }

    @Test
    void anEventIsProvedToThoseWhoseListHoldsIt() {
        side.given(ADA, ADA, new AgentSet(ADA, BEN));
        side.given(EVE, EVE, new AgentSet(EVE, null));
        ProveInclusion query = new ProveInclusion(AT_START + 1, AT_START + 2);

        assertThat(List.of(ADA, BEN, ADMIN))
                .allSatisfy(reader -> assertThat(side.ask(reader, query).line())
                        .isEqualTo(lines(AT_START).get(0)));
        side.assertUnauthorized(EVE, query);
    }

    private void assertProofs(List<String> lines) {
        Map<Subtree, TreeHash> leaves = new HashMap<>();
        lines.forEach(line -> leaves.put(Subtree.leaf(leaves.size()), TreeHash.ofLeaf(line.getBytes(UTF_8))));
        Random random = new Random(17);
        for (int size = 1; size <= lines.size(); size += size % 32 < 2 || size % 32 == 31 ? 1 : 29) {
            int position = 1 + random.nextInt(size);
            assertThat(List.of(side.ask(EVE, new GetRoot(size))))
                    .isEqualTo(hashes(List.of(Subtree.root(size)), leaves));
            assertThat(side.ask(ADMIN, new ProveInclusion(position, size)))
                    .isEqualTo(new InclusionProof(
                            position,
                            size,
                            lines.get(position - 1),
                            hashes(MerkleProofs.inclusion(position - 1L, size), leaves)));
            assertThat(side.ask(EVE, new ProveConsistency(position, size)).hashes())
                    .isEqualTo(hashes(MerkleProofs.consistency(position, size), leaves));
        }
    }

    private static List<String> hashes(List<Subtree> nodes, Map<Subtree, TreeHash> leaves) {
        return nodes.stream().map(node -> node.hash(leaves).base64()).toList();
    }

    private List<String> lines(long after) {
        return side.list(ADMIN, new ListEvents(after, null, null, null, null, null, /* open= */ false)).stream()
                .map(CloudEvent::json)
                .toList();
    }
}
