package dev.bursar.server.console;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.server.harness.Server;
import dev.bursar.server.harness.SubjectFiles;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Plays a file of steps in the browser, one a line, and checks each kind of page that it comes to.
 *
 * <pre>
 * as ada                 sign in with the key that was kept for ada
 * keep ada               keep the key that the page shows
 * click Accept @ Ben     a link or a button, in the row that says Ben
 * type Due date = +30d   an input by its label; Amount#2 is the second of that name
 * enter, back, reload    the key, and the browser's buttons
 * see 12.00 USD          and unseen, for what the page must not say
 * advance 31             days pass
 * </pre>
 */
final class TaskPlayer {
    static final Path FOLDER = Path.of("src", "test", "resources", "console");

    private final Server server;
    private final Browser browser;
    private final Map<String, String> keys = new HashMap<>();
    private final Set<String> checked = new HashSet<>();
    private final List<String> flaws = new ArrayList<>();

    TaskPlayer(Server server, Browser browser) {
        this.server = server;
        this.browser = browser;
        keys.put("admin", server.admin().key());
    }

    /** A flaw in a page fails the file at its end, since later files need all its steps. */
    void play(Path file) {
        flaws.clear();
        List<String> lines = SubjectFiles.lines(List.of(file));
        for (int index = 0; index < lines.size(); index++) {
            String[] step = (lines.get(index).strip() + ' ').split(" ", 2);
            try {
                if (!step[0].isEmpty() && !step[0].startsWith("#")) {
                    take(step[0], step[1].strip());
                }
            } catch (AssertionError | RuntimeException e) {
                throw new AssertionError(
                        "%s:%d: %s%nat %s: %s"
                                .formatted(
                                        file.getFileName(),
                                        index + 1,
                                        lines.get(index),
                                        browser.address(),
                                        browser.text()),
                        e);
            }
        }
        assertThat(flaws).isEmpty();
    }

    private void take(String verb, String rest) {
        switch (verb) {
            case "as" -> browser.signIn(requireNonNull(keys.get(rest), "No key was kept"));
            case "keep" -> keys.put(rest, browser.secret());
            case "click" -> browser.click(before(" @ ", rest), after(" @ ", rest));
            case "type" ->
                type(before(" = ", rest + ' '), after(" = ", rest + ' ').strip());
            case "enter" -> browser.enter();
            case "back" -> browser.back();
            case "reload" -> browser.reload();
            case "see", "unseen" -> browser.shows(rest, verb.equals("see"));
            case "advance" ->
                server.advanceClock(Duration.ofDays(Long.parseLong(rest)).toSeconds());
            default -> throw new IllegalArgumentException("There is no step " + verb);
        }
        if (verb.equals("see") || verb.equals("click")) {
            checkIfNew();
        }
    }

    private void checkIfNew() {
        String address = browser.address();
        ApiWording.in(browser.wording()).forEach(words -> flaws.add(address + " says " + words));
        if (checked.add(Crawl.kindOf(address.replaceFirst("\\?.*", "")))) {
            browser.flaws().forEach(flaw -> flaws.add(address + ": " + flaw));
        }
    }

    private void type(String label, String text) {
        String kind = browser.kindOf(label);
        if (kind.equals("file")) {
            browser.type(
                    label,
                    FOLDER.resolve("files").resolve(text).toAbsolutePath().toString());
        } else if (text.matches("[+-]\\d+d")) {
            String time = Instant.parse(server.now())
                    .plus(Duration.ofDays(Long.parseLong(text.replace("d", ""))))
                    .toString();
            browser.type(label, time.substring(0, Map.of("date", 10, "month", 7).getOrDefault(kind, 16)));
        } else {
            browser.type(label, text);
        }
    }

    private static String before(String mark, String text) {
        return text.split(mark, 2)[0];
    }

    private static String after(String mark, String text) {
        return text.contains(mark) ? text.split(mark, 2)[1] : "";
    }
}
