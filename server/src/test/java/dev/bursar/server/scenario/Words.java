package dev.bursar.server.scenario;

import java.util.List;

/** A line's first word, and the rest of it. */
record Words(String first, String rest) {

    static Words of(String line) {
        String[] parts = line.split("\\s+", 2);
        return new Words(parts[0], parts.length == 2 ? parts[1] : "");
    }

    List<String> arguments() {
        return rest.isEmpty() ? List.of() : List.of(rest.split("\\s+"));
    }

    String argument(int index) {
        return arguments().get(index);
    }
}
