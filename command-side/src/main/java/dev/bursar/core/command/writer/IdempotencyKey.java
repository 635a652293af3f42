package dev.bursar.core.command.writer;

import static dev.bursar.core.api.CommonError.MalformedRequest;
import static dev.bursar.core.api.FieldName.field;
import static dev.bursar.core.api.Refusal.require;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bursar.core.api.Limits;
import dev.bursar.core.command.index.Key;
import dev.bursar.core.log.Sha256;
import dev.bursar.party.api.PartyId;
import java.util.Arrays;
import java.util.Base64;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * An idempotency key, with a digest of what it was sent with.
 *
 * <p>Both digests are stored for good, so how they are worked out must never change.
 *
 * @param row a digest of the sender and the key. Keys are random, so their index is quick only while it is small
 */
public record IdempotencyKey(PartyId sender, String key, Key row, String fingerprint) {
    private static final int ROW_KEY_BYTES = 15;
    private static final int FINGERPRINT_BYTES = 16;
    private static final Pattern QUOTED = Pattern.compile("\"(?:[^\"\\\\]|\\\\[\"\\\\]){1,255}+\"");
    private static final Pattern ESCAPE = Pattern.compile("\\\\(.)");

    public static @Nullable IdempotencyKey of(PartyId sender, @Nullable String key, Supplier<String> meaning) {
        if (key == null) {
            return null;
        }
        Limits.requireLength(
                key, 1, 255, MalformedRequest, field("idempotencyKey").called("the idempotency key"));
        require(key.indexOf(0) < 0, MalformedRequest, "The idempotency key holds a NUL.");
        return new IdempotencyKey(
                sender,
                key,
                Key.of(digest(sender.value() + ' ' + key, ROW_KEY_BYTES)),
                digest(meaning.get(), FINGERPRINT_BYTES));
    }

    /** As it is stored. A request may hold personal values, so its hash is salted with its party and its position. */
    String saltedFor(long position) {
        return digest(sender.value() + ' ' + position + ' ' + fingerprint, FINGERPRINT_BYTES);
    }

    private static String digest(String text, int bytes) {
        return Base64.getEncoder()
                .withoutPadding()
                .encodeToString(Arrays.copyOf(Sha256.digest().digest(text.getBytes(UTF_8)), bytes));
    }

    /** The key in a header's value, which the IETF's draft puts in quotes, with a backslash before a quote or a backslash. */
    public static String inHeader(String value) {
        return QUOTED.matcher(value).matches()
                ? ESCAPE.matcher(value.substring(1, value.length() - 1)).replaceAll("$1")
                : value;
    }

    /** The first release stored a header's quotes as part of its key. */
    String quoted() {
        return '"' + key.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }
}
