package dev.bursar.server.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.h2.engine.Constants;
import org.junit.jupiter.api.Test;

class H2VersionTest {
    private static final String STUDIED = "2.5.252";

    @Test
    void h2IsPinnedToTheVersionWhoseInsidesWereStudied() throws IOException {
        assertThat(Constants.VERSION)
                .as("Check the classes named H2* against the new H2's source, and run the slow suites")
                .isEqualTo(STUDIED);
        assertThat(Files.readString(Path.of("..", "pom.xml"))).contains("<h2.version>" + STUDIED + "</h2.version>");
    }
}
