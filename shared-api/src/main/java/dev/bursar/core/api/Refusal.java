package dev.bursar.core.api;

import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A request that broke a rule. Refusals are everyday traffic, so they carry no stack trace. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient ErrorCode code;
    private final String detail;

    /** The detail says what was wrong, with the values. Users' text goes in the values, never in the format. */
    public Refusal(ErrorCode code, String format, @Nullable Object... values) {
        super(code.name(), null, false, false);
        this.code = code;
        this.detail = String.format(
                Locale.ROOT,
                format,
                Arrays.stream(values)
                        .map(value -> value instanceof Id id ? id.value() : value)
                        .toArray());
    }

    public static void require(boolean rule, ErrorCode code, String format, @Nullable Object... values) {
        if (!rule) {
            throw new Refusal(code, format, values);
        }
    }

    /** The value, which a rule demands be there. */
    public static <T> T unlessNull(@Nullable T value, ErrorCode code, String format, @Nullable Object... values) {
        if (value == null) {
            throw new Refusal(code, format, values);
        }
        return value;
    }

    public ErrorCode code() {
        return code;
    }

    public String detail() {
        return detail;
    }
}
