package dev.bursar.server.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.bursar.server.harness.Server;
import dev.bursar.server.harness.Servers;
import dev.bursar.server.harness.Store;
import dev.bursar.server.harness.SubjectFiles;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.extension.RegisterExtension;

/** People do whole tasks by clicking, from an empty installation. -Dtasks=loans,bank plays only those, after the set-up. */
@Tag("slow")
@Order(1) // Run last, it would leave a core idle.
class TasksIT {
    private static final String FIRST = "set-up.txt";

    /** It hands the admin's power to signers. */
    private static final String LAST = "governance.txt";

    @RegisterExtension
    final Servers servers = new Servers();

    /** The files take turns on a desktop and a phone, in light and in dark. */
    @TestFactory
    Stream<DynamicTest> tasks() {
        String only = System.getProperty("tasks", "");
        List<Path> files = SubjectFiles.in(TaskPlayer.FOLDER.resolve("tasks")).stream()
                .sorted(Comparator.comparing(file -> file.endsWith(FIRST) ? 0 : file.endsWith(LAST) ? 2 : 1))
                .toList();
        Server server = servers.own(Store.H2);
        server.process().start();
        Browser browser = new Browser(server.process().url());
        TaskPlayer player = new TaskPlayer(server, browser);
        Stream<DynamicTest> played = IntStream.range(0, files.size())
                .filter(turn -> turn == 0
                        || only.isEmpty()
                        || List.of(only.split(",", -1))
                                .contains(
                                        files.get(turn).getFileName().toString().replace(".txt", "")))
                .mapToObj(turn -> dynamicTest(files.get(turn).getFileName().toString(), () -> {
                    browser.emulate(turn % 2 == 1, turn % 4 == 1 || turn % 4 == 2);
                    player.play(files.get(turn));
                }));
        return Stream.concat(
                        played,
                        Stream.of(dynamicTest(
                                "No page failed",
                                () -> assertThat(server.process().output().all())
                                        .doesNotContain(" ERROR "))))
                .onClose(browser::close);
    }
}
