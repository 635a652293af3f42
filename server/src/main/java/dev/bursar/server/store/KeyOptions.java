package dev.bursar.server.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bursar.core.command.store.Keyring;
import dev.bursar.core.command.store.SecretsKey;
import dev.bursar.server.support.Failure;
import dev.bursar.server.support.OwnOptions;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Base64;
import org.jspecify.annotations.Nullable;
import org.springframework.core.env.Environment;

/** Reads the keys for secrets at rest. No failure quotes a value or a path, since either may be the key. */
final class KeyOptions {
    private static final int LONGEST_FILE_BYTES = 1024;

    private KeyOptions() {}

    static Keyring from(Environment environment) {
        SecretsKey current = key(environment, OwnOptions.SECRETS_KEY, OwnOptions.SECRETS_KEY_FILE);
        SecretsKey previous = key(environment, OwnOptions.PREVIOUS_KEY, OwnOptions.PREVIOUS_KEY_FILE);
        if (current == null && previous != null) {
            throw new Failure(OwnOptions.PREVIOUS_KEY + " needs " + OwnOptions.SECRETS_KEY + ", the key to change to.");
        }
        return new Keyring(current, previous);
    }

    private static @Nullable SecretsKey key(Environment environment, String option, String fileOption) {
        String text = environment.getProperty(option);
        String file = environment.getProperty(fileOption);
        if (file == null) {
            return text == null ? null : decode(text, option);
        }
        if (text != null) {
            throw new Failure("Set " + option + " or " + fileOption + ", but not both.");
        }
        try (InputStream in = Files.newInputStream(Path.of(file))) {
            return decode(
                    new String(in.readNBytes(LONGEST_FILE_BYTES), UTF_8), "The text in the file of " + fileOption);
        } catch (IOException | InvalidPathException e) {
            throw new Failure(
                    "Cannot read the file that " + fileOption + " names. Check its path and its permissions.");
        }
    }

    private static SecretsKey decode(String text, String what) {
        try {
            return new SecretsKey(Base64.getDecoder().decode(text.strip()));
        } catch (IllegalArgumentException e) {
            throw new Failure("%s must be %d bytes in base64, as from: openssl rand -base64 %d"
                    .formatted(what, SecretsKey.BYTES, SecretsKey.BYTES));
        }
    }
}
