package dev.bursar.server.console;

import static java.util.stream.Collectors.joining;

import dev.bursar.core.api.Bps;
import dev.bursar.core.api.Id;
import dev.bursar.core.catalog.Json;
import dev.bursar.server.present.Currency;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One value as it is shown.
 *
 * @param kind its style
 */
public record GridCell(String text, @Nullable String href, String kind) {
    static final String NUMBER = "number";

    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("d MMM uuuu, HH:mm", Locale.ENGLISH).withZone(ZoneOffset.UTC);

    static GridCell text(String text) {
        return new GridCell(text, null, "text");
    }

    static GridCell link(String text, String path) {
        return new GridCell(text, Link.href(path, Map.of()), "name");
    }

    public static GridCell of(String field, @Nullable Object value, Optional<Currency> currency) {
        BigInteger minor = Currency.wholeNumber(value);
        if (value == null) {
            return new GridCell("–", null, "none");
        } else if (minor != null) {
            return number(currency.map(known -> known.inWords(minor))
                    .orElseGet(() -> String.format(Locale.ROOT, "%,d", minor)));
        } else if (value instanceof Id id) {
            return new GridCell(id.value(), null, "name");
        } else if (value instanceof Bps rate) {
            return number(
                    BigDecimal.valueOf(rate.value(), 2).stripTrailingZeros().toPlainString() + '%');
        } else if (value instanceof Number count) {
            return number(field.endsWith("Seconds") ? Words.ofSeconds(count.longValue()) : count.toString());
        } else if (value instanceof Instant time) {
            return new GridCell(TIME.format(time), null, "name");
        } else if (value instanceof LocalDate day) {
            return new GridCell(day.toString(), null, "name");
        } else if (value instanceof Boolean flag) {
            return text(flag ? "Yes" : "No");
        } else if (value instanceof Enum<?> constant) {
            return text(Words.of(constant.name()));
        } else if (value instanceof List<?> items) {
            return items.isEmpty()
                    ? of(field, null, currency)
                    : text(items.stream()
                            .map(item -> of(field, item, currency).text())
                            .collect(joining(", ")));
        } else if (value instanceof Map<?, ?> parts) {
            return text(parts.entrySet().stream()
                    .map(part -> part.getKey() + " "
                            + of(field, part.getValue(), currency).text())
                    .collect(joining(", ")));
        }

        return text(value instanceof String text ? text : Json.MAPPER.writeValueAsString(value));
    }

    private static GridCell number(String text) {
        return new GridCell(text, null, NUMBER);
    }
}
