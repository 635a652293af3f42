package dev.bursar.server;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.server.harness.Server;
import dev.bursar.server.harness.Servers;
import dev.bursar.server.harness.Store;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** Axon's update checker stays away from a JVM that runs tests, so only a real server can show that it is absent. */
class UsageReportIT {
    @RegisterExtension
    final Servers servers = new Servers();

    /** Once made, the checker writes its settings to the home folder, even if it is disabled. */
    @Test
    void axonsUpdateCheckerIsNeverMade(@TempDir Path home) {
        Server server = servers.own(Store.H2);
        server.launch().jvmOption("-Duser.home=" + home);
        server.process().start();
        server.asset("USD", 2);

        assertThat(home).isEmptyDirectory();
    }
}
