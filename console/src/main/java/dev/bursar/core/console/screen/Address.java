package dev.bursar.core.console.screen;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.net.URLEncoder;
import java.util.Map;
import java.util.TreeMap;

/** The console's addresses are the API's, with {@code /console} for {@code /v1}. */
public final class Address {
    public static final String ROOT = "/console";

    /** Below this lies the form of each command. */
    public static final String FORMS = "/do";

    private Address() {}

    public static String of(String path) {
        return of(path, Map.of());
    }

    public static String of(String path, Map<String, String> parameters) {
        String query = new TreeMap<>(parameters)
                .entrySet().stream()
                        .map(each -> URLEncoder.encode(each.getKey(), UTF_8)
                                + '='
                                + URLEncoder.encode(each.getValue(), UTF_8))
                        .collect(joining("&"));
        return (path.equals("/") ? path : ROOT + path) + (query.isEmpty() ? "" : '?' + query);
    }

    /** Whether it is safe to send a browser to an address that came from one. */
    public static boolean isOwn(String address) {
        return address.matches("/(\\?[!-~]*+)?|" + ROOT + "/[!-~]*+")
                && !address.replaceFirst("\\?.*", "").matches("(?i).*(//|\\\\|(/|%2f)(\\.|%2e)).*");
    }
}
