package dev.bursar.server.proof;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.proof.tree.Subtree;
import dev.bursar.proof.tree.TreeHash;
import dev.bursar.server.harness.Client;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A tree that is worked out from all its lines each time. */
public record WholeTree(List<String> lines) {
    /** Asserts that a quiet server signs the tree of its own export. */
    public static void assertSigned(Client auditor) {
        VerifierKey key = VerifierKey.read(auditor.get("/v1/audit/key").ok().string("verifierKey"));
        String export = auditor.get("/v1/audit/export").ok().body();
        assertThat(TreeHead.open(auditor.get("/v1/audit/checkpoint").ok().body(), key, "It"))
                .isEqualTo(new WholeTree(export.lines().toList()).head());
    }

    TreeHead head() {
        String root = hashes(List.of(Subtree.root(lines.size()))).get(0);
        return new TreeHead(lines.size(), TreeHash.read(root));
    }

    List<String> hashes(List<Subtree> nodes) {
        Map<Subtree, TreeHash> leaves = new HashMap<>();
        lines.forEach(line -> leaves.put(Subtree.leaf(leaves.size()), TreeHash.ofLeaf(line.getBytes(UTF_8))));
        return nodes.stream().map(node -> node.hash(leaves).base64()).toList();
    }
}
