package dev.bursar.proof.tree;

import dev.bursar.core.log.Sha256;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.Base64;
import org.jspecify.annotations.Nullable;

/** The hash of a leaf or of an inner node. Their prefixes differ, so neither can pass for the other. */
public final class TreeHash {
    private static final byte LEAF = 0;
    private static final byte NODE = 1;

    /** 32 bytes, in the one way that base64 writes them. */
    public static final String BASE64 = "[A-Za-z0-9+/]{42}[AEIMQUYcgkosw048]=";

    private final byte[] bytes;

    private TreeHash(byte[] bytes) {
        this.bytes = bytes;
    }

    public static TreeHash ofLeaf(byte[] line) {
        MessageDigest digest = Sha256.digest();
        digest.update(LEAF);
        return new TreeHash(digest.digest(line));
    }

    public static TreeHash ofNode(TreeHash left, TreeHash right) {
        MessageDigest digest = Sha256.digest();
        digest.update(NODE);
        digest.update(left.bytes);
        return new TreeHash(digest.digest(right.bytes));
    }

    /** The text must match {@link #BASE64}. */
    public static TreeHash read(String base64) {
        return new TreeHash(Base64.getDecoder().decode(base64));
    }

    public String base64() {
        return Base64.getEncoder().encodeToString(bytes);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TreeHash hash && Arrays.equals(bytes, hash.bytes);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(bytes);
    }

    @Override
    public String toString() {
        return base64();
    }
}
