package dev.bursar.server.proof;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bursar.core.log.Sha256;
import dev.bursar.proof.command.LogKey;
import dev.bursar.server.support.Failure;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.Signature;
import java.security.spec.X509EncodedKeySpec;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A named Ed25519 public key, written as signed notes have it: {@code name+id+base64}. */
public final class VerifierKey {
    static final int ID_BYTES = 4;

    private static final byte ED25519 = 1;
    private static final int KEY_BYTES = 32;
    private static final byte[] X509_PREFIX = HexFormat.of().parseHex("302a300506032b6570032100");
    private static final Pattern FORM = Pattern.compile("([^+\\s]+)\\+[0-9a-f]{8}\\+([A-Za-z0-9+/]{44})");

    private final String name;
    private final byte[] key;

    /** Both encodings of a key end with its own bytes. */
    private VerifierKey(String name, String encoded) {
        byte[] bytes = Base64.getDecoder().decode(encoded);
        this.name = name;
        this.key = Arrays.copyOfRange(bytes, bytes.length - KEY_BYTES, bytes.length);
    }

    static VerifierKey of(LogKey key) {
        return new VerifierKey(key.origin(), key.publicKey());
    }

    /** The text is never repeated, since it may be an API key given by mistake. */
    public static VerifierKey read(String text) {
        Matcher parts = FORM.matcher(text.strip());
        VerifierKey key = parts.matches() ? new VerifierKey(parts.group(1), parts.group(2)) : null;
        if (key == null || !key.text().equals(text.strip())) {
            throw new Failure(
                    "--key is not a whole verifier key. Give the verifierKey of /v1/audit/key: origin+hash+base64.");
        }
        return key;
    }

    String name() {
        return name;
    }

    String text() {
        return name
                + '+'
                + HexFormat.of().formatHex(id())
                + '+'
                + Base64.getEncoder().encodeToString(typed());
    }

    byte[] id() {
        return Arrays.copyOf(Sha256.digest().digest(joined((name + '\n').getBytes(UTF_8), typed())), ID_BYTES);
    }

    boolean verifies(byte[] message, byte[] signature) {
        try {
            Signature check = Signature.getInstance(LogKey.ALGORITHM);
            check.initVerify(KeyFactory.getInstance(LogKey.ALGORITHM)
                    .generatePublic(new X509EncodedKeySpec(joined(X509_PREFIX, key))));
            check.update(message);
            return signature.length == 2 * KEY_BYTES && check.verify(signature);
        } catch (GeneralSecurityException offTheCurve) {
            return false;
        }
    }

    static byte[] joined(byte[] first, byte[] second) {
        return ByteBuffer.allocate(first.length + second.length)
                .put(first)
                .put(second)
                .array();
    }

    private byte[] typed() {
        return joined(new byte[] {ED25519}, key);
    }
}
