package dev.bursar.server.scenario;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A parsed .scn file. The README beside those files describes the format. */
public record Scenario(String name, Case setUp, List<Case> cases) {

    public record Case(String title, List<Step> steps) {}

    /** The file is the lines that a request sends as its body, if it sends one. */
    public record Step(String place, String line, List<String> expectations, List<String> file) {}

    public static Scenario read(Path file) {
        String name = file.getFileName().toString();
        List<Case> cases = new ArrayList<>(List.of(new Case("Set-up", new ArrayList<>())));
        int number = 0;
        for (String line : lines(file)) {
            String place = name + ":" + ++number;
            List<Step> steps = cases.get(cases.size() - 1).steps();
            if (line.isBlank() || line.strip().startsWith("#")) {
                continue;
            }
            if (line.startsWith("case ")) {
                cases.add(new Case(line.substring("case ".length()), new ArrayList<>()));
            } else if (!line.startsWith(" ")) {
                steps.add(new Step(place, line.strip(), new ArrayList<>(), new ArrayList<>()));
            } else if (steps.isEmpty()) {
                throw new IllegalArgumentException(place + ": an expectation must follow a request");
            } else if (line.stripLeading().startsWith("|")) {
                steps.get(steps.size() - 1).file().add(line.replaceFirst("^ *\\| ?", ""));
            } else {
                steps.get(steps.size() - 1).expectations().add(line.strip());
            }
        }
        return new Scenario(name, cases.get(0), cases.subList(1, cases.size()));
    }

    private static List<String> lines(Path file) {
        try {
            return Files.readAllLines(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
