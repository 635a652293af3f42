package dev.bursar.core.api;

import static dev.bursar.core.api.FieldName.field;
import static dev.bursar.core.api.Refusal.require;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Instant;

/** Bounds that hold across products, and the guards that state a bound in their refusal. */
public final class Limits {
    /** The largest integer that every JSON reader holds exactly. */
    public static final long MAX_COUNT = (1L << 53) - 1;

    public static final int DEFAULT_TEXT_LENGTH = 256;
    public static final Instant FIRST_TIME = Instant.parse("0000-01-01T00:00:00Z");
    public static final Instant LAST_TIME = Instant.parse("9999-12-31T23:59:59Z");

    private Limits() {}

    public static void requireWithin(long value, long min, long max, ErrorCode code, String field) {
        requireWithin(value, min, max, code, field(field));
    }

    public static void requireWithin(long value, long min, long max, ErrorCode code, FieldName field) {
        require(min <= value && value <= max, code, "%s must be from %d to %d, but is %d.", field, min, max, value);
    }

    public static void requireAtLeast(long value, long min, ErrorCode code, String field) {
        require(value >= min, code, "%s must be %d or more, but is %d.", field(field), min, value);
    }

    public static void requireLength(String text, int min, int max, ErrorCode code, String field) {
        requireLength(text, min, max, code, field(field));
    }

    public static void requireLength(String text, int min, int max, ErrorCode code, FieldName field) {
        requireWithin(text.codePointCount(0, text.length()), min, max, code, field.called("The length of " + field));
    }

    /** Why something was done, for the record. */
    public static void requireReason(String reason) {
        requireLength(reason, 1, 500, CommonError.InvalidValue, "reason");
    }

    public static void requireBytes(String text, int max, ErrorCode code, String field) {
        int bytes = text.getBytes(UTF_8).length;
        require(bytes <= max, code, "%s may take %d bytes of UTF-8, but takes %d.", field(field), max, bytes);
    }
}
