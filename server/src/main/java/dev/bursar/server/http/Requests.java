package dev.bursar.server.http;

import static dev.bursar.core.api.CommonError.MalformedRequest;
import static dev.bursar.core.api.Refusal.require;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bursar.core.api.Id;
import dev.bursar.core.api.Refusal;
import dev.bursar.core.catalog.Binder;
import dev.bursar.core.command.writer.IdempotencyKey;
import dev.bursar.core.log.Reader;
import dev.bursar.party.api.PartyId;
import jakarta.servlet.http.HttpServletRequest;
import java.net.URLDecoder;
import java.util.Arrays;
import java.util.Collections;
import java.util.Enumeration;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The parts of a request, read strictly. */
public final class Requests {

    private Requests() {}

    public static String path(HttpServletRequest request) {
        // Decoded and normalised by the container, as it is for every filter and servlet.
        return request.getServletPath();
    }

    /** A repeated parameter's values are joined by {@link Binder#REPEATED}. From the query string alone: the servlet's own parameters would consume a body that claims to be a form. */
    public static Map<String, String> parameters(HttpServletRequest request) {
        Map<String, String> parameters = new LinkedHashMap<>();
        String query = request.getQueryString();
        for (String pair : query == null ? new String[0] : query.split("&", -1)) {
            if (!pair.isEmpty()) {
                String[] parts = pair.split("=", 2);
                String name = decode(parts[0]);
                String value = parts.length == 2 ? decode(parts[1]) : "";
                require(
                        value.indexOf(Binder.REPEATED) < 0,
                        MalformedRequest,
                        "The parameter %s holds a NUL.",
                        Binder.quote(name));
                parameters.merge(name, value, (earlier, later) -> earlier + Binder.REPEATED + later);
            }
        }
        return parameters;
    }

    public static @Nullable String header(HttpServletRequest request, String name) {
        Enumeration<String> values = request.getHeaders(name);
        String value = values.hasMoreElements() ? values.nextElement() : null;
        require(!values.hasMoreElements(), MalformedRequest, "The header %s is given twice.", name);
        return value;
    }

    public static @Nullable String idempotencyKey(HttpServletRequest request) {
        String value = header(request, "Idempotency-Key");
        return value == null ? null : IdempotencyKey.inHeader(value);
    }

    public static @Nullable PartyId actAs(HttpServletRequest request) {
        String party = header(request, "Bursar-Act-As");
        if (party != null && !Id.isWellFormed(party)) {
            throw new Refusal(MalformedRequest, "Bursar-Act-As must be a party's id, but is %s.", Binder.quote(party));
        }
        return party == null ? null : new PartyId(party);
    }

    /** The same for a query or a stream, which an agent may also ask for all its customers. */
    public static @Nullable PartyId readAs(HttpServletRequest request) {
        return Reader.CUSTOMERS.value().equals(header(request, "Bursar-Act-As")) ? Reader.CUSTOMERS : actAs(request);
    }

    static boolean prefersMinimal(HttpServletRequest request) {
        return request.getHeader("Prefer") != null
                && Collections.list(request.getHeaders("Prefer")).stream()
                        .flatMap(header -> Arrays.stream(header.split("[,;]", -1)))
                        .anyMatch(preference ->
                                preference.replace("\"", "").replace(" ", "").equalsIgnoreCase("return=minimal"));
    }

    private static String decode(String text) {
        try {
            return URLDecoder.decode(text, UTF_8);
        } catch (IllegalArgumentException e) {
            throw new Refusal(MalformedRequest, "The query string has a bad escape in %s.", Binder.quote(text));
        }
    }
}
