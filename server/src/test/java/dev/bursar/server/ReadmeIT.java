package dev.bursar.server;

import static java.util.concurrent.TimeUnit.SECONDS;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.server.harness.Output;
import dev.bursar.server.harness.Server;
import dev.bursar.server.harness.Servers;
import dev.bursar.server.harness.Store;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** Runs the README's walk as it is written. Its "#>" lines are what it must print. */
@Tag("slow")
class ReadmeIT {
    private static final Path README = Path.of("..", "README.md");
    private static final Pattern WALK = Pattern.compile("(?ms)^## A first offering$(.*?)^## ");
    private static final Pattern SHELL_BLOCK = Pattern.compile("(?ms)^```sh\n(.*?)^```$");
    private static final String PRINTS = "#> ";

    @RegisterExtension
    final Servers servers = new Servers();

    @Test
    void theWalkPrintsWhatItSays(@TempDir Path logs) throws Exception {
        String script = script();
        List<String> promised = script.lines()
                .filter(line -> line.startsWith(PRINTS))
                .map(line -> line.substring(PRINTS.length()))
                .toList();
        assertThat(promised).isNotEmpty();
        Server server = servers.own(Store.H2);
        server.launch().sandbox(false).generatedAdminKey();
        server.process().start();

        Output output = new Output(logs);
        ProcessBuilder shell = new ProcessBuilder("sh", "-euc", script)
                .directory(server.launch().folder().toFile());
        shell.environment().put("BURSAR_URL", server.process().url());
        shell.environment().put("no_proxy", "127.0.0.1");
        Process walk = output.capture(shell).start();
        try {
            assertThat(walk.waitFor(60, SECONDS)).as("the walk ends").isTrue();
        } finally {
            walk.destroyForcibly();
        }

        assertThat(output.stderr()).isEmpty();
        assertThat(output.stdout().lines()).containsExactlyElementsOf(promised);
        assertThat(walk.exitValue()).isZero();
    }

    private static String script() throws IOException {
        String walk = WALK.matcher(Files.readString(README))
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
        return SHELL_BLOCK.matcher(walk).results().map(block -> block.group(1)).collect(joining());
    }
}
