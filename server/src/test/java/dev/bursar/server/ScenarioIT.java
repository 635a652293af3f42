package dev.bursar.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicContainer.dynamicContainer;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.bursar.server.harness.Server;
import dev.bursar.server.harness.Store;
import dev.bursar.server.harness.SubjectFiles;
import dev.bursar.server.scenario.Player;
import dev.bursar.server.scenario.Scenario;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** Plays every scenario file, or those named by -Dscenario=core,core-offering, on each store unless it names one. */
@Tag("slow")
class ScenarioIT {
    private static final Path FOLDER = Path.of("src", "test", "resources", "scenarios");

    @TestFactory
    Stream<DynamicContainer> scenarios() throws IOException {
        List<Path> files = selectedFiles();
        assertThat(files).isNotEmpty().allSatisfy(file -> assertThat(file).exists());
        return files.stream()
                .map(Scenario::read)
                .flatMap(scenario -> storesFor(scenario).map(store -> new Run(scenario, store).container()));
    }

    /** Each run starts a server, and CI has no time for two of every file. -Dthorough overrides a file's choice. */
    private static Stream<Store> storesFor(Scenario scenario) {
        List<String> lines = SubjectFiles.lines(List.of(FOLDER.resolve(scenario.name())));
        List<Store> named = Arrays.stream(Store.values())
                .filter(store -> lines.contains("# store: " + store.name()))
                .toList();
        return named.isEmpty() || Boolean.getBoolean("thorough") ? Arrays.stream(Store.values()) : named.stream();
    }

    private static List<Path> selectedFiles() throws IOException {
        String names = System.getProperty("scenario", "");
        if (!names.isEmpty()) {
            return Arrays.stream(names.split(","))
                    .map(name -> FOLDER.resolve(name.endsWith(".scn") ? name : name + ".scn"))
                    .toList();
        }
        try (Stream<Path> files = Files.list(FOLDER)) {
            return files.filter(file -> file.toString().endsWith(".scn"))
                    .sorted()
                    .toList();
        }
    }

    /** One file on one store. Its server lives from the set-up until JUnit closes the stream of its cases. */
    private static final class Run {
        private final Scenario scenario;
        private final Store store;
        private Server server;
        private Player player;

        Run(Scenario scenario, Store store) {
            this.scenario = scenario;
            this.store = store;
        }

        DynamicContainer container() {
            List<DynamicTest> tests = new ArrayList<>();
            tests.add(dynamicTest("Set-up", () -> withLog(this::setUp)));
            scenario.cases().forEach(each -> tests.add(afterSetUp(each.title(), () -> player.play(each))));
            tests.add(afterSetUp("The trial balance holds", () -> player.checkTrialBalance()));
            tests.add(afterSetUp("The books verify", () -> player.checkAudit()));
            return dynamicContainer(container -> container
                    .displayName(scenario.name() + " on " + store)
                    .executionMode(ExecutionMode.CONCURRENT)
                    .childExecutionMode(ExecutionMode.SAME_THREAD)
                    .children(tests.stream().onClose(this::stop)));
        }

        private void setUp() {
            server = new Server(store);
            server.process().start();
            Player fresh = new Player(server);
            fresh.play(scenario.setUp());
            player = fresh;
        }

        private DynamicTest afterSetUp(String title, Runnable test) {
            return dynamicTest(title, () -> {
                assumeTrue(player != null, "The set-up failed");
                withLog(test);
            });
        }

        private void withLog(Runnable test) {
            try {
                test.run();
            } catch (AssertionError | RuntimeException e) {
                AssertionError failure = new AssertionError("On " + store + ": " + e.getMessage(), e);
                if (server != null) {
                    server.process().explain(failure);
                }
                throw failure;
            }
        }

        private void stop() {
            if (server != null) {
                server.process().close();
            }
        }
    }
}
