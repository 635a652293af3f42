package dev.bursar.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** Reads the image's files. It runs no container. */
class ImageTest {
    @Test
    void theLauncherStartsThroughTemurinsEntryPoint() throws IOException {
        assertThat(Files.readAllLines(Path.of("..", "Dockerfile")))
                .filteredOn(line -> line.startsWith("ENTRYPOINT"))
                .singleElement()
                .asString()
                .isEqualTo("ENTRYPOINT [\"/__cacert_entrypoint.sh\", \"bursar\"]");
    }

    /** A node exits when it runs out of memory. */
    @Test
    void theDocumentedContainerIsRestarted() throws IOException {
        assertThat(Files.readAllLines(Path.of("..", "docs", "deployment.md")))
                .filteredOn(line -> line.startsWith("docker run -d"))
                .isNotEmpty()
                .allMatch(line -> line.contains("--restart unless-stopped"));
    }
}
