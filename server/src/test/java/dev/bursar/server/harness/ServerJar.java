package dev.bursar.server.harness;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.server.cli.Bursar;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.springframework.util.FileSystemUtils;

/**
 * The built jar, unpacked and given a class-data archive, which shortens each of the tests' many starts. With
 * -Djar.packed=true it runs as it is.
 */
final class ServerJar {
    static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    private static final Path BUILT = Path.of("target", "bursar.jar").toAbsolutePath();
    private static final Path FOLDER = BUILT.resolveSibling("unpacked");
    private static final Path CLASSES = FOLDER.resolve("classes.jsa");
    private static final String UNPACKED = FOLDER.resolve("bursar.jar").toString();
    /** For a short life: no optimizing compiler, no collections while the heap grows, no second check of bytecode that javac has
     * just written, and on Linux fewer page faults. */
    private static final List<String> OPTIONS = List.of(
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC",
            "-Xms256m",
            "-XX:MetaspaceSize=160m",
            "-XX:+UnlockDiagnosticVMOptions",
            "-XX:-BytecodeVerificationRemote",
            "-XX:+IgnoreUnrecognizedVMOptions",
            "-XX:+UseTransparentHugePages");

    private static boolean isUnpacked;

    private ServerJar() {}

    /** The JVM's options, ending with the jar. */
    static synchronized List<String> arguments() {
        return arguments(List.of());
    }

    static synchronized List<String> arguments(List<Path> moreClasses) {
        if (Boolean.getBoolean("jar.packed") && moreClasses.isEmpty()) {
            return withOptions("-jar", BUILT.toString());
        }
        if (!isUnpacked) {
            unpack();
            isUnpacked = true;
        }
        String classPath = Stream.concat(
                        Stream.of(UNPACKED), moreClasses.stream().map(Path::toString))
                .collect(joining(File.pathSeparator));
        String archive = "-XX:SharedArchiveFile=" + CLASSES;
        return moreClasses.isEmpty()
                ? withOptions(archive, "-Xlog:cds*=off", "-jar", UNPACKED)
                : withOptions(archive, "-Xlog:cds*=off", "-cp", classPath, Bursar.class.getName());
    }

    /** The developer's own settings must not reach a test's server. */
    static ProcessBuilder isolated(List<String> command) {
        ProcessBuilder builder = new ProcessBuilder(command);
        builder.environment().keySet().removeIf(name -> name.matches("(BURSAR|SPRING|SERVER)_.*|.*JAVA.*_OPTIONS"));
        return builder;
    }

    private static void unpack() {
        try {
            FileSystemUtils.deleteRecursively(FOLDER);
            run("-Djarmode=tools", "-jar", BUILT.toString(), "extract", "--destination", FOLDER.toString());
            run("-XX:ArchiveClassesAtExit=" + CLASSES, "-jar", UNPACKED, "demo", "--rehearsal", "--server.port=0");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void run(String... arguments) throws IOException {
        Path log = BUILT.resolveSibling("unpacking.log");
        Process process = isolated(Stream.concat(Stream.of(JAVA), withOptions(arguments).stream())
                        .toList())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            int exit = process.onExit().orTimeout(3, TimeUnit.MINUTES).join().exitValue();
            assertThat(exit).as("%s", Files.readString(log)).isZero();
        } finally {
            process.destroyForcibly();
        }
    }

    private static List<String> withOptions(String... arguments) {
        return Stream.concat(OPTIONS.stream(), Stream.of(arguments)).toList();
    }
}
