package dev.bursar.server.simulation;

import dev.bursar.server.harness.SubjectFiles;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** A plausible run of commands, as written in {@code simulation/stories}. */
record Story(String name, int weight, Pace pace, List<String> lines) {
    enum Pace {
        /** Its lines come between those of other stories, and some are skipped. */
        MINGLED,
        /** Its lines come one after another. */
        ALONE,
        /** Its lines are one atomic batch. */
        ATOMIC
    }

    static final List<Story> ALL = read();

    static Story named(String name) {
        return ALL.stream().filter(story -> story.name.equals(name)).findFirst().orElseThrow();
    }

    private static List<Story> read() {
        return Arrays.stream(String.join("\n", SubjectFiles.lines(SubjectFiles.in(folder())))
                        .split("(?m)^== ", -1))
                .skip(1)
                .map(Story::parse)
                .toList();
    }

    private static Path folder() {
        try {
            return Path.of(Story.class.getResource("/simulation/stories").toURI());
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    private static Story parse(String text) {
        List<String> lines = text.lines()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .toList();
        String[] heading = lines.get(0).split(" ", 3);
        return new Story(
                heading[2],
                Integer.parseInt(heading[0]),
                Pace.valueOf(heading[1]),
                lines.stream().skip(1).flatMap(Story::forEachParty).toList());
    }

    private static Stream<String> forEachParty(String line) {
        return line.contains("$each")
                ? Cast.PARTIES.stream().map(party -> line.replace("$each", party))
                : Stream.of(line);
    }
}
