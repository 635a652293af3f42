package dev.bursar.proof.tree;

import dev.bursar.core.log.Sha256;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;

/** The definitions of RFC 6962, 2.1, as they are written there. */
final class NaiveTree {
    private NaiveTree() {}

    static TreeHash root(List<byte[]> leaves) {
        return TreeHash.read(Base64.getEncoder().encodeToString(hash(leaves)));
    }

    static List<TreeHash> path(int m, List<byte[]> leaves) {
        int n = leaves.size();
        if (n == 1) {
            return List.of();
        }
        int k = split(n);
        return m < k
                ? then(path(m, leaves.subList(0, k)), leaves.subList(k, n))
                : then(path(m - k, leaves.subList(k, n)), leaves.subList(0, k));
    }

    static List<TreeHash> subproof(int m, List<byte[]> leaves, boolean original) {
        int n = leaves.size();
        if (m == n) {
            return original ? List.of() : List.of(root(leaves));
        }
        int k = split(n);
        return m <= k
                ? then(subproof(m, leaves.subList(0, k), original), leaves.subList(k, n))
                : then(subproof(m - k, leaves.subList(k, n), false), leaves.subList(0, k));
    }

    private static byte[] hash(List<byte[]> leaves) {
        MessageDigest digest = Sha256.digest();
        int n = leaves.size();
        if (n == 1) {
            digest.update((byte) 0);
            return digest.digest(leaves.get(0));
        }
        digest.update((byte) 1);
        digest.update(hash(leaves.subList(0, split(n))));
        return digest.digest(hash(leaves.subList(split(n), n)));
    }

    private static int split(int n) {
        int k = 1;
        while (2 * k < n) {
            k *= 2;
        }
        return k;
    }

    private static List<TreeHash> then(List<TreeHash> proof, List<byte[]> sibling) {
        List<TreeHash> longer = new ArrayList<>(proof);
        longer.add(root(sibling));
        return longer;
    }
}
