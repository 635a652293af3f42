package dev.bursar.core.command.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bursar.core.log.Sha256;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import javax.crypto.AEADBadTagException;
import javax.crypto.Cipher;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.SecretKeySpec;
import org.jspecify.annotations.Nullable;

/** A key that encrypts rows. What it writes is a stored format: see docs/security.md before changing it. */
public final class SecretsKey {
    public static final int BYTES = 32;

    private static final String START = "\"aes-gcm:";
    private static final int ID_BYTES = 8;
    private static final int NONCE_BYTES = 12;
    private static final int TAG_BYTES = 16;
    private static final SecureRandom NONCES = new SecureRandom();

    private final SecretKeySpec key;
    private final String id;

    public SecretsKey(byte[] bytes) {
        if (bytes.length != BYTES) {
            throw new IllegalArgumentException("A key has " + BYTES + " bytes");
        }
        key = new SecretKeySpec(bytes, "AES");
        id = HexFormat.of().formatHex(Sha256.digest().digest(bytes), 0, ID_BYTES);
    }

    /** Tells keys apart, and is no secret. */
    public String id() {
        return id;
    }

    static boolean isEncrypted(String stored) {
        return stored.startsWith(START);
    }

    boolean wrote(String stored) {
        return stored.startsWith(prefix());
    }

    /** The row's key is authenticated with it, so that no row can be passed off as another. */
    String encrypt(String rowKey, String json) {
        byte[] nonce = new byte[NONCE_BYTES];
        NONCES.nextBytes(nonce);
        try {
            byte[] text = cipher(Cipher.ENCRYPT_MODE, nonce, rowKey).doFinal(json.getBytes(UTF_8));
            byte[] both = ByteBuffer.allocate(nonce.length + text.length)
                    .put(nonce)
                    .put(text)
                    .array();
            return prefix() + Base64.getEncoder().encodeToString(both) + '"';
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Null unless this key wrote just this for that row. */
    @Nullable
    String decrypt(String rowKey, String stored) {
        if (!wrote(stored) || !stored.endsWith("\"")) {
            return null;
        }
        try {
            byte[] both = Base64.getDecoder().decode(stored.substring(prefix().length(), stored.length() - 1));
            return both.length < NONCE_BYTES + TAG_BYTES
                    ? null
                    : new String(
                            cipher(Cipher.DECRYPT_MODE, Arrays.copyOf(both, NONCE_BYTES), rowKey)
                                    .doFinal(both, NONCE_BYTES, both.length - NONCE_BYTES),
                            UTF_8);
        } catch (AEADBadTagException | IllegalArgumentException damaged) {
            return null;
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    private String prefix() {
        return START + id + ':';
    }

    private Cipher cipher(int mode, byte[] nonce, String rowKey) throws GeneralSecurityException {
        Cipher cipher = Cipher.getInstance("AES/GCM/NoPadding");
        cipher.init(mode, key, new GCMParameterSpec(TAG_BYTES * Byte.SIZE, nonce));
        cipher.updateAAD(rowKey.getBytes(UTF_8));
        return cipher;
    }
}
