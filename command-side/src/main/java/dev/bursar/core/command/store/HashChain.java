package dev.bursar.core.command.store;

import dev.bursar.core.log.Mark;
import dev.bursar.core.log.Sha256;
import java.security.MessageDigest;
import java.util.HexFormat;

/** hash(n) = SHA-256(hash(n-1), line n), from 32 zero bytes. */
public final class HashChain {
    public static final String START = Mark.START.hash();

    private final MessageDigest digest = Sha256.digest();
    private byte[] hash;

    public HashChain(String hex) {
        hash = HexFormat.of().parseHex(hex);
    }

    public byte[] add(byte[] line) {
        digest.update(hash);
        hash = digest.digest(line);
        return hash;
    }

    public String hex() {
        return HexFormat.of().formatHex(hash);
    }
}
