package dev.bursar.core.api;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A request that broke a rule. Refusals are everyday traffic, so they carry no stack trace. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient ErrorCode code;
    private final String format;
    private final transient List<@Nullable Object> values;
    private final String detail;

    /**
     * The detail says what was wrong, with the values. Users' text goes in the values, never in the format. A {@link
     * FieldName} among them names the field at fault; it may come last, unused by the format.
     */
    public Refusal(ErrorCode code, String format, @Nullable Object... values) {
        super(code.name(), null, false, false);
        this.code = code;
        this.format = format;
        this.values = Collections.unmodifiableList(Arrays.asList(values.clone()));
        // Worded now, so that a faulty format fails its own command, and not the writer that answers it.
        this.detail = detail(value -> value);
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

    public ErrorCategory category() {
        return code.category();
    }

    /** The path of the request's field that is at fault, if one is. */
    public @Nullable String field() {
        for (Object value : values) {
            if (value instanceof FieldName field) {
                return field.path();
            }
        }
        return null;
    }

    /** What the detail speaks of, in its order and still typed: ids, amounts, rates and times. */
    public List<@Nullable Object> values() {
        return values;
    }

    /** The detail before its values are put in, as {@link String#format} takes it. */
    public String format() {
        return format;
    }

    public String detail() {
        return detail;
    }

    /** The detail with each value as the reader would have it, such as an amount in major units. */
    public String detail(UnaryOperator<Object> shown) {
        return String.format(
                Locale.ROOT,
                format,
                values.stream()
                        .map(value -> value == null ? null : shown.apply(value))
                        .map(value -> value instanceof Id id ? id.value() : value)
                        .toArray());
    }

    /** This refusal with the number that a route gives its code. The first route to give one is the last. */
    public Refusal numbered(@Nullable Integer number) {
        return code instanceof AnsweredCode
                ? this
                : new Refusal(
                        new AnsweredCode(code.name(), code.status(), number, category()), format, values.toArray());
    }
}
