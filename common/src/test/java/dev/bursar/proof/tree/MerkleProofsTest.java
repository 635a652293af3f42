package dev.bursar.proof.tree;

import static dev.bursar.proof.tree.MerkleProofs.consistency;
import static dev.bursar.proof.tree.MerkleProofs.inclusion;
import static dev.bursar.proof.tree.MerkleProofs.provesConsistency;
import static dev.bursar.proof.tree.MerkleProofs.provesInclusion;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MerkleProofsTest {
    /** These, and the hashes in hex, are the reference vectors of Certificate Transparency. */
    private static final List<byte[]> REFERENCE = Stream.of(
                    "", "00", "10", "2021", "3031", "40414243", "5051525354555657", "606162636465666768696a6b6c6d6e6f")
            .map(HexFormat.of()::parseHex)
            .toList();

    private static final TreeHash OTHER = TreeHash.ofLeaf(new byte[1]);

    @Test
    void theRootsAreTheKnownOnes() {
        assertThat(hex(LongStream.rangeClosed(1, 8).mapToObj(Subtree::root).toList()))
                .containsExactly(
                        "6e340b9cffb37a989ca544e6bb780a2c78901d3fb33738768511a30617afa01d",
                        "fac54203e7cc696cf0dfcb42c92a1d9dbaf70ad9e621f4bd8d98662f00e3c125",
                        "aeb6bcfe274b70a14fb067a5e5578264db0fa9b51af5e0ba159158f329e06e77",
                        "d37ee418976dd95753c1c73862b9398fa2a2cf9b4ff0fdfe8b30cd95209614b7",
                        "4e3bbb1f7b478dcfe71fb631631519a3bca12c9aefca1612bfce4c13a86264d4",
                        "76e67dadbcdf1e10e1b74ddc608abd2f98dfb16fbce75277b5232a127f2087ef",
                        "ddb89be403809e325750d3d263cd78929c2942b7942a34b77e122c9594a74c8c",
                        "5dc9da79a70659a9ad559cb701ded9a2ab9d823aad2f4960cfe370eff4604328");
    }

    @Test
    void theInclusionProofsAreTheKnownOnes() {
        assertThat(inclusion(0, 1)).isEmpty();
        assertThat(hex(inclusion(0, 8)))
                .containsExactly(
                        "96a296d224f285c67bee93c30f8a309157f0daa35dc5b87e410b78630a09cfc7",
                        "5f083f0a1a33ca076a95279832580db3e0ef4584bdff1f54c8a360f50de3031e",
                        "6b47aaf29ee3c2af9af889bc1fb9254dabd31177f16232dd6aab035ca39bf6e4");
        assertThat(hex(inclusion(5, 8)))
                .containsExactly(
                        "bc1a0643b12e4d2d7c77918f44e0f4f79a838b6cf9ec5b5c283e1f4d88599e6b",
                        "ca854ea128ed050b41b35ffc1b87b8eb2bde461e9e3b5596ece6b9d5975a0ae0",
                        "d37ee418976dd95753c1c73862b9398fa2a2cf9b4ff0fdfe8b30cd95209614b7");
        assertThat(hex(inclusion(2, 3)))
                .containsExactly("fac54203e7cc696cf0dfcb42c92a1d9dbaf70ad9e621f4bd8d98662f00e3c125");
        assertThat(hex(inclusion(1, 5)))
                .containsExactly(
                        "6e340b9cffb37a989ca544e6bb780a2c78901d3fb33738768511a30617afa01d",
                        "5f083f0a1a33ca076a95279832580db3e0ef4584bdff1f54c8a360f50de3031e",
                        "bc1a0643b12e4d2d7c77918f44e0f4f79a838b6cf9ec5b5c283e1f4d88599e6b");
    }

    @Test
    void theConsistencyProofsAreTheKnownOnes() {
        assertThat(consistency(1, 1)).isEmpty();
        assertThat(hex(consistency(1, 8)))
                .containsExactly(
                        "96a296d224f285c67bee93c30f8a309157f0daa35dc5b87e410b78630a09cfc7",
                        "5f083f0a1a33ca076a95279832580db3e0ef4584bdff1f54c8a360f50de3031e",
                        "6b47aaf29ee3c2af9af889bc1fb9254dabd31177f16232dd6aab035ca39bf6e4");
        assertThat(hex(consistency(6, 8)))
                .containsExactly(
                        "0ebc5d3437fbe2db158b9f126a1d118e308181031d0a949f8dededebc558ef6a",
                        "ca854ea128ed050b41b35ffc1b87b8eb2bde461e9e3b5596ece6b9d5975a0ae0",
                        "d37ee418976dd95753c1c73862b9398fa2a2cf9b4ff0fdfe8b30cd95209614b7");
        assertThat(hex(consistency(2, 5)))
                .containsExactly(
                        "5f083f0a1a33ca076a95279832580db3e0ef4584bdff1f54c8a360f50de3031e",
                        "bc1a0643b12e4d2d7c77918f44e0f4f79a838b6cf9ec5b5c283e1f4d88599e6b");
    }

    @Test
    void anInclusionProofIsTheRfcsAndProvesNothingElse() {
        Random random = new Random(6962);
        for (int round = 0; round < 400; round++) {
            List<byte[]> leaves = leaves(random, round);
            int size = leaves.size();
            int index = random.nextInt(size);
            TreeHash leaf = TreeHash.ofLeaf(leaves.get(index));
            TreeHash root = NaiveTree.root(leaves);
            List<TreeHash> proof = hashes(inclusion(index, size), leaves);

            assertThat(proof).isEqualTo(NaiveTree.path(index, leaves));
            assertThat(provesInclusion(leaf, index, size, root, proof)).isTrue();
            assertThat(provesInclusion(OTHER, index, size, root, proof)).isFalse();
            assertThat(provesInclusion(leaf, index, size, OTHER, proof)).isFalse();
            assertThat(provesInclusion(leaf, index + 1, size, root, proof)).isFalse();
            assertThat(provesInclusion(leaf, index - 1, size, root, proof)).isFalse();
            assertThat(spoilt(proof)).noneMatch(bad -> provesInclusion(leaf, index, size, root, bad));
        }
    }

    @Test
    void aConsistencyProofIsTheRfcsAndProvesNothingElse() {
        Random random = new Random(9162);
        for (int round = 0; round < 400; round++) {
            List<byte[]> leaves = leaves(random, round);
            int to = leaves.size();
            int from = 1 + random.nextInt(to);
            TreeHash old = NaiveTree.root(leaves.subList(0, from));
            TreeHash root = NaiveTree.root(leaves);
            List<TreeHash> proof = hashes(consistency(from, to), leaves);

            assertThat(proof).isEqualTo(NaiveTree.subproof(from, leaves, /* original= */ true));
            assertThat(provesConsistency(from, old, to, root, proof)).isTrue();
            assertThat(provesConsistency(from, OTHER, to, root, proof)).isFalse();
            assertThat(provesConsistency(from, old, to, OTHER, proof)).isFalse();
            assertThat(provesConsistency(0, old, to, root, proof)).isFalse();
            assertThat(provesConsistency(to + 1, old, to, root, proof)).isFalse();
            assertThat(spoilt(proof)).noneMatch(bad -> provesConsistency(from, old, to, root, bad));

            leaves.set(random.nextInt(from), new byte[1]);
            assertThat(provesConsistency(from, old, to, NaiveTree.root(leaves), hashes(consistency(from, to), leaves)))
                    .isFalse();
        }
    }

    @Test
    void aProofGrowsWithTheLogarithmOfTheSize() {
        assertThat(inclusion(0, 1_000_000)).hasSize(20);
        assertThat(consistency(3, (1L << 53) - 1)).hasSize(54);
    }

    /** Every other round is a small tree, where the corner cases are dense. */
    private static List<byte[]> leaves(Random random, int round) {
        List<byte[]> leaves = new ArrayList<>();
        for (int left = 1 + random.nextInt(round % 2 == 0 ? 9 : 300); left > 0; left--) {
            byte[] leaf = new byte[16];
            random.nextBytes(leaf);
            leaves.add(leaf);
        }
        return leaves;
    }

    /** With one hash added, and with each in turn changed and left out. */
    private static List<List<TreeHash>> spoilt(List<TreeHash> proof) {
        List<List<TreeHash>> all = new ArrayList<>();
        all.add(Stream.concat(proof.stream(), Stream.of(OTHER)).toList());
        for (int i = 0; i < proof.size(); i++) {
            List<TreeHash> changed = new ArrayList<>(proof);
            changed.set(i, OTHER);
            all.add(List.copyOf(changed));
            changed.remove(OTHER);
            all.add(changed);
        }
        return all;
    }

    private static List<TreeHash> hashes(List<Subtree> nodes, List<byte[]> leaves) {
        Map<Subtree, TreeHash> known = new HashMap<>();
        leaves.forEach(leaf -> known.put(Subtree.leaf(known.size()), TreeHash.ofLeaf(leaf)));
        return nodes.stream().map(node -> node.hash(known)).toList();
    }

    private static List<String> hex(List<Subtree> nodes) {
        return hashes(nodes, REFERENCE).stream()
                .map(hash -> HexFormat.of().formatHex(Base64.getDecoder().decode(hash.base64())))
                .toList();
    }
}
