package dev.bursar.server.offering;

import dev.bursar.core.catalog.Json;
import java.math.BigInteger;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** Values as a client sees them. */
final class Wire {
    static final BigInteger MAX_AMOUNT = BigInteger.TWO.pow(127).subtract(BigInteger.ONE);
    static final long MAX_COUNT = (1L << 53) - 1;

    private Wire() {}

    /** An object with amounts and times as strings. */
    static JsonNode object(Object... namesAndValues) {
        Map<Object, Object> fields = new LinkedHashMap<>();
        for (int i = 0; i < namesAndValues.length; i += 2) {
            Object value = namesAndValues[i + 1];
            boolean text = value instanceof BigInteger || value instanceof Instant;
            fields.put(namesAndValues[i], text ? value.toString() : value);
        }
        return reread(fields);
    }

    /** Written and parsed again, so that equal numbers are equal nodes whatever their Java types. */
    static JsonNode reread(Object value) {
        return Json.MAPPER.readTree(Json.MAPPER.writeValueAsString(value));
    }

    static BigInteger sum(Stream<BigInteger> amounts) {
        return amounts.reduce(BigInteger.ZERO, BigInteger::add);
    }
}
