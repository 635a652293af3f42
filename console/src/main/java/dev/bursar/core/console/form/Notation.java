package dev.bursar.core.console.form;

import static dev.bursar.core.api.Refusal.require;

import dev.bursar.core.api.CommonError;
import dev.bursar.core.api.Id;
import dev.bursar.core.api.Refusal;
import dev.bursar.core.console.screen.Input;
import dev.bursar.core.present.Currency;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;

/**
 * How a value is typed.
 *
 * @param reader from typed text to the body's JSON. It refuses what it cannot read
 * @param writer from a value of the command's to typed text
 */
public record Notation(
        Input.Control control, String unit, Function<String, JsonNode> reader, Function<Object, String> writer) {
    /** A lone comma could be a decimal mark, so groups count only where nothing else can be meant. */
    private static final Pattern DECIMAL = Pattern.compile(
            "-?(\\d{1,60}(\\.\\d{1,60})?|\\.\\d{1,60}|\\d{1,3}(,\\d{3}){1,20}\\.\\d{1,60}|\\d{1,3}(,\\d{3}){2,20})");

    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

    enum Span {
        seconds(1, "seconds"),
        minutes(60, "minutes"),
        hours(3_600, "hours"),
        days(86_400, "days"),
        months(2_592_000, "months of 30 days"),
        years(31_536_000, "years of 365 days");

        final long length;
        final String words;

        Span(long length, String words) {
            this.length = length;
            this.words = words;
        }
    }

    /** Major units. An amount with more decimals than its asset has is refused, never rounded. */
    public static Notation money(Currency currency) {
        return new Notation(
                Input.Control.DECIMAL,
                currency.asset().value(),
                text -> NODES.stringNode(currency.minor(number(text)).toString()),
                value -> currency.major(whole(value)).toPlainString());
    }

    /** A number with up to so many decimals, which the command takes as a whole number of the smallest. */
    public static Notation decimal(int decimals, String unit) {
        return new Notation(
                Input.Control.DECIMAL,
                unit,
                text -> {
                    BigDecimal number = number(
                            unit.isEmpty() || !text.endsWith(unit)
                                    ? text
                                    : text.substring(0, text.length() - unit.length())
                                            .strip());
                    require(
                            number.stripTrailingZeros().scale() <= decimals,
                            CommonError.InvalidValue,
                            decimals == 0 ? "Write a whole number." : "Write at most %d decimals.",
                            decimals);
                    return NODES.numberNode(number.movePointRight(decimals).toBigIntegerExact());
                },
                value -> new BigDecimal(whole(value), decimals)
                        .stripTrailingZeros()
                        .toPlainString());
    }

    public static Notation percent() {
        return decimal(2, "%");
    }

    /** A count and a unit, which the command takes as seconds. */
    public static Notation duration() {
        return new Notation(
                Input.Control.DURATION,
                "",
                text -> {
                    Span unit = Stream.of(Span.values())
                            .filter(span -> text.endsWith(' ' + span.name()))
                            .findFirst()
                            .orElseThrow(() -> new Refusal(CommonError.InvalidValue, "Choose a unit."));
                    BigDecimal seconds = number(
                                    text.substring(0, text.lastIndexOf(' ')).strip())
                            .multiply(BigDecimal.valueOf(unit.length));
                    require(
                            seconds.stripTrailingZeros().scale() <= 0,
                            CommonError.InvalidValue,
                            "This is not a whole number of seconds.");
                    return NODES.numberNode(seconds.toBigIntegerExact());
                },
                value -> {
                    long seconds = whole(value).longValueExact();
                    Span unit = seconds == 0
                            ? Span.days
                            : Stream.of(Span.years, Span.days, Span.hours, Span.minutes, Span.seconds)
                                    .filter(span -> seconds % span.length == 0)
                                    .findFirst()
                                    .orElseThrow();
                    return seconds / unit.length + " " + unit.name();
                });
    }

    /** A day and a time of day. */
    public static Notation time(ZoneId zone) {
        return moment(Input.Control.TIME, zone, day -> day.atStartOfDay(zone).toInstant());
    }

    /** A day, which stands for its first second. */
    public static Notation startOfDay(ZoneId zone) {
        return moment(Input.Control.DAY, zone, day -> day.atStartOfDay(zone).toInstant());
    }

    /** A day, which stands for its last second. */
    public static Notation endOfDay(ZoneId zone) {
        return moment(
                Input.Control.DAY,
                zone,
                day -> day.plusDays(1).atStartOfDay(zone).toInstant().minusSeconds(1));
    }

    /** A day of the calendar, which the command takes as text. */
    public static Notation date() {
        return plain(Input.Control.DAY);
    }

    public static Notation lines() {
        return new Notation(Input.Control.AREA, "", NODES::stringNode, Object::toString);
    }

    static Notation plain(Input.Control control) {
        return new Notation(
                control, "", NODES::stringNode, value -> value instanceof Id id ? id.value() : value.toString());
    }

    private static Notation moment(Input.Control control, ZoneId zone, Function<LocalDate, Instant> ofDay) {
        return new Notation(
                control,
                "",
                text -> {
                    try {
                        Instant time = !text.contains("T")
                                ? ofDay.apply(LocalDate.parse(text))
                                : text.matches(".*T[\\d:.]+")
                                        ? LocalDateTime.parse(text).atZone(zone).toInstant()
                                        : OffsetDateTime.parse(text).toInstant();
                        return NODES.stringNode(time.toString());
                    } catch (DateTimeException e) {
                        throw new Refusal(CommonError.InvalidValue, "Write the date like 2030-01-31.");
                    }
                },
                value -> value instanceof Instant time
                        ? (control == Input.Control.DAY
                                        ? LocalDate.ofInstant(time, zone)
                                        : LocalDateTime.ofInstant(time, zone).truncatedTo(ChronoUnit.MINUTES))
                                .toString()
                        : value.toString());
    }

    private static BigDecimal number(String text) {
        require(
                DECIMAL.matcher(text).matches(),
                CommonError.InvalidAmount,
                "Write the number like 1234.50, with a point before any decimals.");
        return new BigDecimal(text.replace(",", ""));
    }

    private static BigInteger whole(Object value) {
        return new BigInteger(value.toString());
    }
}
