package dev.bursar.server.scenario;

import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a scenario's ${...} stand for: saved values, times on the sandbox clock and repeated characters. */
final class Variables {
    private static final Pattern REFERENCE = Pattern.compile("\\$\\{(.+?)}");
    private static final Pattern TIME = Pattern.compile("now([+-]\\d+)?");
    private static final Pattern REPEAT = Pattern.compile("(.)\\*(\\d+)");

    private final Map<String, String> saved = new HashMap<>();
    private Instant now = Instant.parse("2030-01-01T00:00:00Z");

    void save(String name, String value) {
        saved.put(name, value);
    }

    void advanceClock(long seconds) {
        now = now.plusSeconds(seconds);
    }

    String expand(String line) {
        return REFERENCE.matcher(line).replaceAll(match -> Matcher.quoteReplacement(valueOf(match.group(1))));
    }

    private String valueOf(String name) {
        Matcher time = TIME.matcher(name);
        if (time.matches()) {
            long offsetSeconds = time.group(1) == null ? 0 : Long.parseLong(time.group(1));
            return now.plusSeconds(offsetSeconds).toString();
        }
        Matcher repeat = REPEAT.matcher(name);
        if (repeat.matches()) {
            return repeat.group(1).repeat(Integer.parseInt(repeat.group(2)));
        }
        if (!saved.containsKey(name)) {
            throw new IllegalArgumentException("Nothing was saved as " + name);
        }
        return saved.get(name);
    }
}
