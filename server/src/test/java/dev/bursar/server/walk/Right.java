package dev.bursar.server.walk;

import dev.bursar.server.harness.SubjectFiles;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What walk/rights can say of a route. */
enum Right {
    /** Works while frozen, but not while paused. */
    EXIT,
    /** Works while paused or frozen. */
    EXEMPT,
    /** Any party may send it. */
    OPEN,
    /** Only the admin may send it. */
    ADMIN_ALONE,
    /** The admin may send it, and so may a role or someone who takes part. */
    ADMIN_TOO,
    /** This and the next two refuse a stranger with a code of the route's own. */
    RATER,
    DISPUTANT,
    VERIFIED_BUSINESS,
    /** The admin's key may still send it under a multisig. */
    LONE_KEY,
    /** A list of the caller's own things, even for the admin. */
    PERSONAL,
    /** A list inside a contract that shows each party its own entries, and so refuses nobody. */
    OWN_ENTRIES,
    /** A list that is refused to a stranger, and not just empty. */
    AUDITORS_ONLY,
    /** A query that any party may read. */
    PUBLIC;

    private static final List<List<String>> TABLE =
            SubjectFiles.lines(SubjectFiles.in(World.FOLDER.resolve("rights"))).stream()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .map(line -> List.of(line.split(" +")))
                    .toList();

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
}
