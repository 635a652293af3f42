package dev.bursar.server.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** A finished run of a command of the jar, on a server's store. */
public record Invocation(int exit, String stdout, String stderr) {
    public static Invocation of(Server server, String command, Object argument) throws IOException {
        ProcessBuilder builder = server.launch().processBuilder();
        List<String> line = builder.command();
        line.addAll(line.indexOf("-jar") + 2, List.of(command, argument.toString()));
        // No command but serve needs to be told the store's kind.
        line.removeIf(option -> option.startsWith("--bursar.sandbox="));
        return of(builder, server.launch().folder());
    }

    /** A command of the jar that needs no store, run in a folder. */
    public static Invocation alone(Path folder, Map<String, String> environment, String... arguments)
            throws IOException {
        List<String> line = new ArrayList<>(List.of(ServerJar.JAVA));
        line.addAll(ServerJar.arguments());
        line.addAll(List.of(arguments));
        ProcessBuilder builder = ServerJar.isolated(line).directory(folder.toFile());
        builder.environment().putAll(environment);
        return of(builder, folder);
    }

    /** Any program. What it writes is kept below the folder. */
    public static Invocation of(ProcessBuilder builder, Path folder) throws IOException {
        Output output = new Output(Files.createTempDirectory(folder, "run"));
        Process process = output.capture(builder).start();
        try {
            int exit = process.onExit().orTimeout(2, TimeUnit.MINUTES).join().exitValue();
            return new Invocation(exit, output.stdout(), output.stderr());
        } finally {
            process.destroyForcibly();
        }
    }

    public String ok() {
        assertThat(exit).as("the exit status of %s", this).isZero();
        return stdout;
    }

    public void refused(String reason) {
        assertThat(exit).as("the exit status of %s", this).isEqualTo(1);
        assertThat(stderr).hasLineCount(1).contains(reason);
    }
}
