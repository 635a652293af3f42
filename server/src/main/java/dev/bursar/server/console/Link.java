package dev.bursar.server.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.net.URLEncoder;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A way to another page.
 *
 * @param once if set, it is a button that sends its command at once, under this idempotency key
 * @param foldable whether it only adjusts something
 */
public record Link(String text, String href, @Nullable String once, boolean foldable) {
    static final String ROOT = "/console";

    static Link to(String text, String path) {
        return new Link(text, href(path, Map.of()), null, false);
    }

    static Link to(String text, String path, Map<String, String> parameters) {
        return new Link(text, href(path, parameters), null, false);
    }

    public static Link button(String text, String command) {
        return new Link(
                text,
                href(CommandPage.PATH + command, Map.of()),
                UUID.randomUUID().toString(),
                false);
    }

    /** The path of the command that a button sends. */
    String command() {
        return href.substring((ROOT + CommandPage.PATH).length());
    }

    static String href(String path, Map<String, String> parameters) {
        String query = new TreeMap<>(parameters)
                .entrySet().stream()
                        .map(each -> URLEncoder.encode(each.getKey(), UTF_8)
                                + '='
                                + URLEncoder.encode(each.getValue(), UTF_8))
                        .collect(joining("&"));
        return (path.equals("/") ? path : ROOT + path) + (query.isEmpty() ? "" : '?' + query);
    }
}
