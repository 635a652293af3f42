package dev.bursar.server.promises;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** The lists of what each release promised, a line for each thing. */
final class Released {
    static final Path FOLDER = Path.of("src", "test", "resources", "released");

    private Released() {}

    /**
     * Checks today's lines against every released list of this name. Today's are left under {@code target/promises},
     * for the next release to copy.
     */
    static void assertKept(String name, Collection<String> today) throws IOException {
        Set<String> lines = new TreeSet<>(today);
        Files.write(Files.createDirectories(Path.of("target", "promises")).resolve(name + ".txt"), lines);
        List<Path> lists;
        try (Stream<Path> files = Files.list(FOLDER)) {
            lists = files.filter(file -> file.getFileName().toString().matches(name + "-\\d+\\.txt"))
                    .toList();
        }
        assertThat(lists).as("the released lists of %s", name).isNotEmpty();
        for (Path list : lists) {
            assertThat(Files.readAllLines(list).stream().filter(line -> !lines.contains(line)))
                    .as("promised in %s, but gone or changed", list.getFileName())
                    .isEmpty();
        }
    }
}
