package dev.bursar.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.bursar.server.harness.Output;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs bin/bursar in a small copy of the project, with stand-ins for mvn and java that print how they were called. */
@Tag("slow")
class LauncherIT {
    private static final String BUILD = "mvn -q -Dquick -DskipTests package -pl server -am";

    /** It notes each preparing step, after which it does what the variable of that step's name says. */
    private static final String JAVA = """
            #!/bin/sh
            [ "$1" != -fullversion ] || { echo "openjdk full version \\"${JDK:-17.0.15+6}\\"" >&2; exit; }
            previous=
            for argument; do
                case $argument in *ArchiveClassesAtExit=* | *AOTCacheOutput=*) : >"${argument#*=}" ;; esac
                [ "$previous" != --destination ] || { mkdir "$argument"; : >"$argument/bursar.jar"; }
                previous=$argument
            done
            case " $* " in
                *" extract "*) echo extract >>"$STEPS"; eval "${EXTRACT:-}" ;;
                *" --rehearsal "*) echo "rehearse${JAVA_TOOL_OPTIONS:-}" >>"$STEPS"; eval "${REHEARSE:-}" ;;
                *) printf '[%s]' "$@"; eval "${SERVE:-}" ;;
            esac
            """;

    private static final String LINGER = "exec sleep 60";

    @TempDir
    Path folder;

    private final Map<String, String> environment = new HashMap<>();
    private final List<Process> started = new ArrayList<>();
    private Path project;
    private Path script;

    @BeforeEach
    void layOutAProject() throws IOException {
        project = folder.toRealPath().resolve("my project");
        script = project.resolve("bin/bursar");
        write(script, Files.readString(Path.of("..", "bin", "bursar")));
        write(project.resolve("pom.xml"), "");
        write(project.resolve("server/pom.xml"), "");
        write(project.resolve("shared-api/src/main/Amount.java"), "");
        write(folder.resolve("steps"), "");
        write(folder.resolve("tools/java"), JAVA);
        write(
                folder.resolve("tools/mvn"),
                "#!/bin/sh\necho mvn \"$@\"\nmkdir -p server/target\n: >>server/target/bursar.jar\n");
    }

    @AfterEach
    void stopWhatLingers() {
        started.forEach(Process::destroy);
        started.forEach(process -> process.onExit().join());
    }

    @Test
    void itBuildsAMissingJarAndPassesItsArgumentsOn() throws Exception {
        environment.put("BURSAR_JAVA_OPTS", "-Xmx1g -Da=*");
        environment.put("BURSAR_CACHE", "off");
        Output output = serve();
        assertThat(output.stderr()).contains(BUILD);
        assertThat(output.stdout()).endsWith("[-Xmx1g][-Da=*][-jar][" + jar() + "][serve][--bursar.data=my data]");
        assertThat(serve().stderr()).isEmpty();
        assertThat(steps()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"pom.xml", "server/pom.xml", "shared-api/src/main/Amount.java"})
    void itRebuildsAStaleJar(String changed) throws Exception {
        serve();
        Files.setLastModifiedTime(
                project.resolve(changed),
                FileTime.from(Files.getLastModifiedTime(jar()).toInstant().plusSeconds(5)));
        assertThat(serve().stderr()).contains(BUILD);
    }

    @Test
    void aFailedBuildStartsNothing() throws Exception {
        write(folder.resolve("tools/mvn"), "#!/bin/sh\nexit 1\n");
        assertThat(launch(1, "serve").stdout()).isEmpty();
    }

    @Test
    void outsideACheckoutItRunsTheJarBesideItOrTheOneNamed() throws Exception {
        script = Files.copy(script, folder.toRealPath().resolve("bursar"));
        assertThat(launch(1, "verify").stderr()).contains("There is no jar at");
        write(script.resolveSibling("bursar.jar"), "");
        assertThat(launch(0, "verify").stdout()).contains("[-jar][" + script + ".jar]");
        environment.put("BURSAR_JAR", project.resolve("pom.xml").toString());
        assertThat(launch(0, "verify").stdout()).contains("[-jar][" + project.resolve("pom.xml") + "]");
    }

    @ParameterizedTest
    @ValueSource(strings = {"BURSAR_JAVA_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS"})
    void defaultsThatWouldConflictWithTheUsersOptionsAreLeftOut(String variable) throws Exception {
        assertThat(serve().stdout()).contains("UseSerialGC", "-Xms", "-Xmn");
        environment.put(variable, "-Xmx256m");
        assertThat(serve().stdout())
                .contains("UseSerialGC", "SharedArchiveFile")
                .doesNotContain("-Xms", "-Xmn");
        environment.put(variable, "-XX:+UseG1GC -Xshare:off");
        assertThat(serve().stdout()).doesNotContain("UseSerialGC", "-Xmn", "SharedArchiveFile");
    }

    @Test
    void theFirstServerPreparesWhatEveryLaterCommandUses() throws Exception {
        environment.put("JAVA_TOOL_OPTIONS", "-javaagent:mine.jar");
        launch(0, "verify");
        launch(0, "serve", "--help");
        assertThat(steps()).isEmpty();

        serve();
        Path entry = entries().get(0);
        String cached = "[-XX:SharedArchiveFile=%s/classes][-jar][%s/app/bursar.jar]".formatted(entry, entry);
        assertThat(serve().stdout()).contains(cached);
        assertThat(launch(0, "verify").stdout()).contains(cached);
        assertThat(steps()).containsExactly("extract", "rehearse");
    }

    @Test
    void anotherJdkHasAnEntryOfItsOwn() throws Exception {
        serve();
        environment.put("JDK", "25.0.3+9-LTS");
        assertThat(serve().stdout()).contains("-XX:AOTCache=").doesNotContain("SharedArchiveFile");
        assertThat(entries()).hasSize(2);
    }

    @Test
    void theEntryOfAnOlderJarIsDeletedOnceNoServerRunsFromIt() throws Exception {
        environment.put("SERVE", "echo serve >>\"$STEPS\"; " + LINGER);
        Process running = startUntil("serve");
        Path first = entries().get(0);
        environment.clear();

        write(jar(), "second");
        assertThat(serve().stdout()).doesNotContain(first.toString());
        assertThat(entries()).hasSize(2).contains(first);

        running.destroy();
        running.waitFor();
        write(jar(), "third");
        serve();
        assertThat(entries()).hasSize(1).doesNotContain(first);
    }

    @Test
    void aSecondStartLeavesAnUnfinishedEntryAloneAndASignalDeletesIt() throws Exception {
        environment.put("REHEARSE", LINGER);
        Process preparing = startUntil("rehearse");
        Path unfinished = entries().get(0);
        List<ProcessHandle> rehearsal = preparing.children().toList();
        environment.clear();

        assertThat(serve().stdout()).contains("SharedArchiveFile").doesNotContain(unfinished.toString());
        assertThat(unfinished).exists();

        preparing.destroy();
        assertThat(preparing.waitFor()).isEqualTo(143);
        assertThat(unfinished).doesNotExist();
        assertThat(rehearsal).isNotEmpty().noneMatch(ProcessHandle::isAlive);
    }

    @Test
    void afterAFailedRehearsalItStartsWithNoArchive() throws Exception {
        environment.put("REHEARSE", "exit 1");
        assertThat(serve().stdout()).contains("/app/bursar.jar").doesNotContain("SharedArchiveFile");
    }

    @Test
    void whereItCannotUnpackItStartsTheJarAsItIs() throws Exception {
        environment.put("EXTRACT", "echo No space left >&2; exit 1");
        assertThat(serve().stdout()).contains("[-jar][" + jar() + "]");
        assertThat(entries()).isEmpty();

        environment.put("BURSAR_CACHE", project.resolve("pom.xml/cache").toString());
        Output output = serve();
        assertThat(output.stdout()).contains("[-jar][" + jar() + "]");
        assertThat(output.stderr()).isEmpty();
    }

    private Path jar() {
        return project.resolve("server/target/bursar.jar");
    }

    private List<Path> entries() throws IOException {
        try (Stream<Path> entries = Files.list(jar().resolveSibling("bursar.jar.cache"))) {
            return entries.toList();
        }
    }

    private List<String> steps() throws IOException {
        return Files.readAllLines(folder.resolve("steps"));
    }

    private Output serve() throws Exception {
        return launch(0, "serve", "--bursar.data=my data");
    }

    private Output launch(int expectedStatus, String... arguments) throws Exception {
        Path elsewhere = Files.createTempDirectory(folder, "run");
        Output output = new Output(elsewhere);
        int status = output.capture(launcher(elsewhere, arguments)).start().waitFor();
        assertThat(status).as("%s", output.all()).isEqualTo(expectedStatus);
        return output;
    }

    private Process startUntil(String step) throws IOException {
        Process process = launcher(Files.createTempDirectory(folder, "run")).start();
        started.add(process);
        await().until(() -> steps().contains(step));
        return process;
    }

    private ProcessBuilder launcher(Path elsewhere, String... arguments) throws IOException {
        Path link = Files.createSymbolicLink(elsewhere.resolve("bursar"), script);
        ProcessBuilder launcher = new ProcessBuilder("sh", link.toString()).directory(elsewhere.toFile());
        launcher.command().addAll(List.of(arguments));
        launcher.environment().clear();
        launcher.environment().put("PATH", folder.resolve("tools") + ":" + System.getenv("PATH"));
        launcher.environment().put("STEPS", folder.resolve("steps").toString());
        launcher.environment().putAll(environment);
        return launcher;
    }

    private static void write(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        Files.writeString(file, text);
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx------"));
    }
}
