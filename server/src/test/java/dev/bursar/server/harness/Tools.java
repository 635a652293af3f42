package dev.bursar.server.harness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;

/** The system's own programs, for what Java cannot do to a process. */
public final class Tools {
    private Tools() {}

    public static void signal(String name, long pid) {
        run("sh", "-c", "kill -s " + name + " " + pid);
    }

    static void run(String... command) {
        try {
            Process tool = new ProcessBuilder(command).redirectErrorStream(true).start();
            String said = new String(tool.getInputStream().readAllBytes(), UTF_8);
            assertThat(tool.onExit().join().exitValue())
                    .as("%s: %s", List.of(command), said)
                    .isZero();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
