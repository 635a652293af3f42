package dev.bursar.core.catalog;

import static dev.bursar.core.api.CommonError.InvalidAmount;
import static dev.bursar.core.api.CommonError.InvalidValue;
import static dev.bursar.core.api.CommonError.MalformedRequest;
import static dev.bursar.core.api.CommonError.Overflow;
import static dev.bursar.core.api.FieldName.field;
import static dev.bursar.core.api.Refusal.require;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Bps;
import dev.bursar.core.api.Id;
import dev.bursar.core.api.Limits;
import dev.bursar.core.api.Refusal;
import dev.bursar.core.api.TimeOrDate;
import dev.bursar.ledger.api.Account;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;
import java.time.zone.ZoneRulesProvider;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tools.jackson.databind.JsonNode;

/** Reads the single values of the wire: ids, amounts, integers, times, enums and text. */
final class Scalars {
    private static final Pattern ACCOUNT = Pattern.compile(Account.FORM);
    private static final Pattern WHOLE_NUMBER = Pattern.compile("(-?)0*+([0-9]*+)(?<=[0-9])");
    private static final Pattern RFC_3339 = Pattern.compile(
            "(\\d{4}-\\d\\d-\\d\\d[Tt]\\d\\d:\\d\\d:\\d\\d)(?:\\.\\d+)?(?:[Zz]|([+-])([01]\\d|2[0-3]):([0-5]\\d))");
    private static final int AMOUNT_DIGITS = Amount.MAX.toString().length();

    private static final Pattern DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d");
    private static final String A_TIME = "an RFC 3339 time, such as 2030-01-01T00:00:00Z";

    private Scalars() {}

    static Object read(Shape.Scalar shape, Shape.Field field, JsonNode json, String path) {
        return switch (shape.kind()) {
            case ID -> id(shape.type(), string(json, path), path);
            case ACCOUNT -> account(string(json, path), path);
            case AMOUNT -> amount(json, path);
            case BIG -> amount(json, path).value();
            case BPS -> new Bps(integer(json, path));
            case INTEGER ->
                field.name().endsWith("Seconds") || field.name().equals("limit")
                        ? integer(json, path)
                        : count(json, path);
            case BOOLEAN -> bool(json, path);
            case TIME -> time(string(json, path), path, A_TIME);
            case ENUM -> constant(shape.type(), string(json, path), path);
            case TEXT -> textual(shape.type(), string(json, path), field, path);
            case JSON -> json;
        };
    }

    static boolean isLoneSurrogate(int codePoint) {
        return Character.getType(codePoint) == Character.SURROGATE;
    }

    private static String string(JsonNode json, String path) {
        require(json.isString(), MalformedRequest, "%s must be a string.", field(path));
        return json.stringValue();
    }

    private static Object id(Class<?> type, String text, String path) {
        if (!Id.isWellFormed(text)) {
            throw malformed(
                    path,
                    "an id: 1 to 64 letters, digits, dots, dashes or underscores, starting with a letter or digit",
                    text);
        }
        return Shape.of(type).create(text);
    }

    private static Account account(String text, String path) {
        if (!ACCOUNT.matcher(text).matches()) {
            throw malformed(path, "an account, such as party:ada, treasury or world", text);
        }
        return new Account(text);
    }

    private static Amount amount(JsonNode json, String path) {
        require(
                json.isString() || json.isNumber(),
                MalformedRequest,
                "%s must be a string or an integer.",
                field(path));
        Matcher number = WHOLE_NUMBER.matcher(json.isFloatingPointNumber() ? "" : json.asString());
        require(
                number.matches(),
                InvalidAmount,
                "%s must be a whole number of minor units, such as \"1250\" for 12.50.",
                field(path));
        // The length comes first, since parsing a million digits takes seconds.
        require(
                number.group(2).length() <= AMOUNT_DIGITS,
                Overflow,
                "%s is past the largest amount, 2^127-1.",
                field(path));
        BigInteger value = new BigInteger(number.group(1) + '0' + number.group(2));
        require(
                value.abs().compareTo(Amount.MAX) <= 0,
                Overflow,
                "%s is past the largest amount, 2^127-1.",
                field(path));
        return new Amount(value);
    }

    /** A rate, a duration or a limit. Every rule that takes one bounds it in its own way, so a huge one goes through. */
    private static long integer(JsonNode json, String path) {
        require(json.isIntegralNumber(), MalformedRequest, "%s must be an integer.", field(path));
        return json.canConvertToLong()
                ? json.longValue()
                : json.bigIntegerValue().signum() * Long.MAX_VALUE;
    }

    private static long count(JsonNode json, String path) {
        long value = integer(json, path);
        Limits.requireWithin(value, -Limits.MAX_COUNT, Limits.MAX_COUNT, InvalidValue, path);
        return value;
    }

    private static boolean bool(JsonNode json, String path) {
        require(json.isBoolean(), MalformedRequest, "%s must be true or false.", field(path));
        return json.booleanValue();
    }

    private static Object textual(Class<?> type, String text, Shape.Field field, String path) {
        if (type == LocalDate.class) {
            return date(text, path);
        }
        // A plus arrives in a query string as a space, unless the caller thought to escape it.
        if (type == TimeOrDate.class) {
            return timeOrDate(text.replace(' ', '+'), path);
        }
        return type == ZoneId.class ? zone(text.replace(' ', '+'), path) : text(text, field, path);
    }

    private static LocalDate date(String text, String path) {
        try {
            return LocalDate.parse(DATE.matcher(text).matches() ? text : "");
        } catch (DateTimeParseException e) {
            throw malformed(path, "a date, such as 2030-01-31", text);
        }
    }

    private static TimeOrDate timeOrDate(String text, String path) {
        String expected = "a date, such as 2030-01-31, or " + A_TIME;
        try {
            return DATE.matcher(text).matches()
                    ? new TimeOrDate.WholeDay(LocalDate.parse(text))
                    : new TimeOrDate.ExactTime(time(text, path, expected));
        } catch (DateTimeParseException e) {
            throw malformed(path, expected, text);
        }
    }

    private static ZoneId zone(String text, String path) {
        if (!ZoneRulesProvider.getAvailableZoneIds().contains(text)) {
            throw malformed(path, "the IANA name of a time zone, such as Europe/Berlin", text);
        }
        return ZoneId.of(text);
    }

    private static Instant time(String text, String path, String expected) {
        Matcher parts = RFC_3339.matcher(text);
        if (!parts.matches()) {
            throw malformed(path, expected, text);
        }
        Instant time;
        try {
            // A leap second has no instant of its own.
            time = LocalDateTime.parse(parts.group(1).replace(":59:60", ":59:59"))
                    .toInstant(ZoneOffset.UTC);
        } catch (DateTimeParseException e) {
            throw malformed(path, expected, text);
        }
        if (parts.group(2) != null) {
            // By hand, since RFC 3339 allows offsets past the 18 hours that java.time does.
            Duration offset =
                    Duration.ofHours(Long.parseLong(parts.group(3))).plusMinutes(Long.parseLong(parts.group(4)));
            time = parts.group(2).equals("+") ? time.minus(offset) : time.plus(offset);
        }
        if (time.isBefore(Limits.FIRST_TIME) || time.isAfter(Limits.LAST_TIME)) {
            throw malformed(path, "a time within the years 0 to 9999 in UTC", text);
        }
        return time;
    }

    private static Object constant(Class<?> type, String text, String path) {
        Object[] constants = type.getEnumConstants();
        return Arrays.stream(constants)
                .filter(constant -> constant.toString().equalsIgnoreCase(text))
                .findFirst()
                .orElseThrow(() -> malformed(path, "one of " + Arrays.toString(constants), text));
    }

    private static String text(String text, Shape.Field field, String path) {
        for (int i = 0; i < text.length(); ) {
            int codePoint = text.codePointAt(i);
            if (codePoint == 0 || isLoneSurrogate(codePoint)) {
                throw new Refusal(MalformedRequest, "%s holds a NUL or half a surrogate pair.", field(path));
            }
            i += Character.charCount(codePoint);
        }
        if (!field.ownLimit()) {
            Limits.requireLength(text, 0, Limits.DEFAULT_TEXT_LENGTH, InvalidValue, path);
        }
        return text;
    }

    private static Refusal malformed(String path, String expected, String text) {
        return new Refusal(MalformedRequest, "%s must be %s, but is %s.", field(path), expected, Binder.quote(text));
    }
}
