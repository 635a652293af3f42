package dev.bursar.server.walk;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What walk/rights.txt can say of a route. */
enum Right {
    EXIT,
    EXEMPT,
    OPEN,
    ADMIN_ALONE,
    ADMIN_TOO,
    RATER,
    DISPUTANT,
    VERIFIED_BUSINESS,
    LONE_KEY,
    PERSONAL,
    OWN_ENTRIES,
    AUDITORS_ONLY,
    PUBLIC;

    private static final List<List<String>> TABLE = read(World.FOLDER.resolve("rights.txt"));

    boolean covers(String route) {
        return patterns().anyMatch(pattern -> matches(pattern, route));
    }

    /** The patterns that fit none of these routes, as after a slip of the pen or the loss of a route. */
    List<String> unmatchedAmong(List<String> routes) {
        return patterns()
                .filter(pattern -> routes.stream().noneMatch(route -> matches(pattern, route)))
                .toList();
    }

    private Stream<String> patterns() {
        return TABLE.stream()
                .filter(line -> valueOf(line.get(0)) == this)
                .flatMap(line -> line.stream().skip(1));
    }

    private static boolean matches(String pattern, String route) {
        return route.matches(Pattern.quote(pattern).replace("*", "\\E.*\\Q"));
    }

    private static List<List<String>> read(Path file) {
        try {
            return Files.readAllLines(file).stream()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .map(line -> List.of(line.split(" +")))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
