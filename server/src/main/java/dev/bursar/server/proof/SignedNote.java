package dev.bursar.server.proof;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bursar.proof.command.LogKey;
import dev.bursar.server.support.Failure;
import java.util.Arrays;
import java.util.Base64;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The format of c2sp.org/signed-note: a text, an empty line, and a line for each signature. */
final class SignedNote {
    /** Room for the 16 signatures of nearly 5 kB that a verifier must accept. */
    static final int MOST_BYTES = 128 << 10;

    private static final String DASH = "— ";
    private static final Pattern SIGNATURE = Pattern.compile(DASH + "([^+\\s]+) ([A-Za-z0-9+/]{6,}={0,2})");

    private SignedNote() {}

    /** The text ends with a newline. */
    static String sign(String text, LogKey key) {
        byte[] signature = VerifierKey.joined(VerifierKey.of(key).id(), key.sign(text.getBytes(UTF_8)));
        return text + '\n' + DASH + key.origin() + ' ' + Base64.getEncoder().encodeToString(signature) + '\n';
    }

    /**
     * The text, if the key has signed it. Others' signatures are ignored.
     *
     * @param what names the note at the start of a sentence
     */
    static String open(String note, VerifierKey key, String what) {
        int gap = note.lastIndexOf("\n\n");
        if (gap < 0
                || note.length() > MOST_BYTES
                || !note.endsWith("\n")
                || note.chars().anyMatch(c -> c < ' ' && c != '\n')) {
            throw malformed(what);
        }
        String text = note.substring(0, gap + 1);
        boolean signed = false;
        for (String line : note.substring(gap + 2).lines().toList()) {
            Matcher parts = SIGNATURE.matcher(line);
            if (!parts.matches() || parts.group(2).length() % 4 != 0) {
                throw malformed(what);
            }
            byte[] bytes = Base64.getDecoder().decode(parts.group(2));
            if (parts.group(1).equals(key.name())
                    && Arrays.equals(Arrays.copyOf(bytes, VerifierKey.ID_BYTES), key.id())) {
                byte[] signature = Arrays.copyOfRange(bytes, VerifierKey.ID_BYTES, bytes.length);
                if (!Base64.getEncoder().encodeToString(bytes).equals(parts.group(2))
                        || !key.verifies(text.getBytes(UTF_8), signature)) {
                    throw new Failure(what + " has a bad signature: it is not what the key signed.");
                }
                signed = true;
            }
        }
        if (!signed) {
            throw new Failure(what + " has no signature by this key.");
        }
        return text;
    }

    private static Failure malformed(String what) {
        return new Failure(what + " is not a signed note.");
    }
}
