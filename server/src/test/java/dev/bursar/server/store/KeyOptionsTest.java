package dev.bursar.server.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bursar.core.command.store.Keyring;
import dev.bursar.server.support.Failure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.core.env.AbstractEnvironment;
import org.springframework.core.env.MapPropertySource;

class KeyOptionsTest {
    private static final String KEY = "AAECAwQFBgcICQoLDA0ODxAREhMUFRYXGBkaGxwdHh8=";

    @Test
    void aKeyComesFromAnOptionOrAFile(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("key"), KEY + "\n");
        Keyring keys = read(Map.of("bursar.secrets.key-file", file.toString(), "bursar.secrets.previous-key", KEY));

        assertThat(List.of(keys.current().id(), keys.previous().id())).containsOnly("630dcd2966c43366");
        assertThat(read(Map.of())).isEqualTo(Keyring.NONE);
    }

    @Test
    void aMistakeIsNamedAndItsValueIsNot() {
        for (String malformed : List.of("", KEY.substring(0, 32), KEY + "!")) {
            assertFails(Map.of("bursar.secrets.key", malformed), "bursar.secrets.key must be 32 bytes in base64");
        }
        assertFails(Map.of("bursar.secrets.key-file", KEY), "Cannot read the file");
        assertFails(Map.of("bursar.secrets.key", KEY, "bursar.secrets.key-file", "key"), "not both");
        assertFails(Map.of("bursar.secrets.previous-key", KEY), "needs bursar.secrets.key");
    }

    private static void assertFails(Map<String, Object> options, String reason) {
        assertThatThrownBy(() -> read(options))
                .isInstanceOf(Failure.class)
                .hasMessageContaining(reason)
                .hasMessageNotContaining(KEY.substring(0, 8))
                .hasNoCause();
    }

    private static Keyring read(Map<String, Object> options) {
        AbstractEnvironment environment = new AbstractEnvironment() {};
        environment.getPropertySources().addFirst(new MapPropertySource("test", options));
        return KeyOptions.from(environment);
    }
}
