package dev.bursar.core.command.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HexFormat;
import org.junit.jupiter.api.Test;

class SecretsKeyTest {
    /** Made by Python's cryptography package, with the bytes 0 to 31 as the key and 0 to 11 as the nonce. */
    private static final String STORED =
            "\"aes-gcm:630dcd2966c43366:AAECAwQFBgcICQoLPCC4eqiA4CGvG/hIGssF2gE2cup05e5jlzw2QgPxwQ==\"";

    private final SecretsKey key =
            new SecretsKey(HexFormat.of().parseHex("000102030405060708090a0b0c0d0e0f101112131415161718191a1b1c1d1e1f"));

    @Test
    void theDocumentedFormIsRead() {
        assertThat(key.decrypt("sealed b7", STORED)).isEqualTo("{\"name\":\"Zoë\"}");
    }

    @Test
    void equalValuesAreStoredDifferently() {
        String stored = key.encrypt("log-key", "1");
        assertThat(stored).isNotEqualTo(key.encrypt("log-key", "1"));
        assertThat(key.decrypt("log-key", stored)).isEqualTo("1");
    }

    @Test
    void aRowThatIsMovedCutOrAlteredDoesNotOpen() {
        assertThat(key.decrypt("sealed b8", STORED)).isNull();
        assertThat(new SecretsKey(new byte[32]).decrypt("sealed b7", STORED)).isNull();
        for (int at = 0; at < STORED.length() - 1; at++) {
            assertThat(key.decrypt("sealed b7", STORED.substring(0, at))).isNull();
            assertThat(key.decrypt(
                            "sealed b7",
                            STORED.substring(0, at)
                                    + (STORED.charAt(at) == 'A' ? 'Q' : 'A')
                                    + STORED.substring(at + 1)))
                    .isNull();
        }
    }
}
