package dev.bursar.server.http;

import static dev.bursar.core.api.CommonError.MalformedRequest;
import static dev.bursar.core.api.CommonError.RequestTooLarge;
import static dev.bursar.core.api.Refusal.require;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bursar.core.api.Refusal;
import dev.bursar.core.catalog.Binder;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.util.function.Function;
import java.util.function.Supplier;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.JsonNodeFactory;

/** Parses callers' JSON, within limits. */
public final class StrictJson {
    private static final int DEEPEST_NESTING = 32;

    /** Well above what the largest legal command holds, and low enough that no tree can fill the heap. */
    private static final int MOST_TOKENS = 120_000;

    private static final JsonMapper TREES = new JsonMapper(factory(MOST_TOKENS)
            .rebuild()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .build());
    private static final JsonMapper SKIMMING = new JsonMapper(factory(-1));

    private StrictJson() {}

    /** No body means an empty object. */
    public static JsonNode parse(byte[] bytes, int offset, int length) {
        JsonNode json = reading(() -> TREES.readTree(bytes, offset, length));
        return json.isMissingNode() ? JsonNodeFactory.instance.objectNode() : json;
    }

    /** For a body too large to hold as a tree. */
    static <T> T skim(byte[] bytes, Function<JsonParser, T> reader) {
        return reading(() -> {
            try (JsonParser parser = SKIMMING.createParser(bytes)) {
                return reader.apply(parser);
            }
        });
    }

    private static <T> T reading(Supplier<T> read) {
        try {
            return read.get();
        } catch (StreamConstraintsException e) {
            if (e.getOriginalMessage().startsWith("Token count")) {
                throw new Refusal(RequestTooLarge, "A command may hold %d JSON tokens. Split it.", MOST_TOKENS);
            }
            throw new Refusal(
                    MalformedRequest,
                    "The body is nested more than %d deep, or has a name or a number of absurd length.",
                    DEEPEST_NESTING);
        } catch (JacksonException e) {
            String cause = e.getOriginalMessage()
                    .replaceAll("(?s) \\((start marker|for \\w+ starting) at.*|: not allowed as per.*", "");
            throw new Refusal(MalformedRequest, "The body is not well-formed JSON: %s.", Binder.printable(cause, 200));
        }
    }

    /** Jackson would guess at UTF-16, and read an overlong byte sequence as the character that it disguises. */
    static void requireUtf8(byte[] bytes) {
        CharsetDecoder decoder = UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(Math.min(bytes.length, 4096) + 2);
        while (in.hasRemaining()) {
            require(
                    !decoder.decode(in, out.clear(), true).isError(),
                    MalformedRequest,
                    "The body is not UTF-8, from byte %d on.",
                    in.position());
        }
        require(bytes.length < 2 || (bytes[0] != 0 && bytes[1] != 0), MalformedRequest, "The body is not UTF-8.");
    }

    private static JsonFactory factory(long mostTokens) {
        return JsonFactory.builder()
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxNestingDepth(DEEPEST_NESTING)
                        .maxTokenCount(mostTokens)
                        .build())
                .build();
    }
}
