package dev.bursar.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.bursar.server.harness.Client;
import dev.bursar.server.harness.Server;
import dev.bursar.server.harness.Servers;
import dev.bursar.server.harness.Store;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.RegisterExtension;

/** While the H2 file cannot grow, commands get a 503. Given room, the server goes on by itself, with nothing lost. */
@EnabledOnOs(OS.LINUX)
@Tag("slow")
class FullDiskIT {
    private static final int ROOM_BYTES = 100_000;

    @RegisterExtension
    final Servers servers = new Servers();

    @Test
    void serviceReturnsWithTheRoom() throws Exception {
        Server server = servers.own(Store.H2);
        server.process().start();
        server.asset("USD", 2);
        List<Client> payers =
                Stream.generate(() -> server.newPartyWith(1_000_000)).limit(4).toList();
        Client payee = server.newParty();

        try (TransferLoad load = new TransferLoad(payers, payee)) {
            load.awaitMore(100);
            server.process().limitFileSize(Files.size(server.launch().data().resolve("bursar.mv.db")) + ROOM_BYTES);
            await().atMost(Duration.ofMinutes(1)).until(() -> {
                assertThat(server.admin()
                                .send("GET", "/v1/accounts/party:" + payee.id(), "")
                                .status())
                        .isIn(200, 503);
                return load.unavailable() >= 3 * payers.size();
            });

            server.process().liftFileSizeLimit();

            load.awaitMore(100);
            load.assertAllKeptOnce(server, 0);
            assertThat(load.longestWait()).isLessThan(Duration.ofSeconds(30));
            server.process().restart();
            load.assertAllKeptOnce(server, 0);
        }
    }

    @Test
    void aStartOnAFullDiskNamesTheCause() throws Exception {
        Server server = servers.own(Store.H2);
        // Less than an H2 file's header. With more, timing decides which write fails.
        server.launch().launcher("prlimit", "--fsize=6000");

        assertThat(server.process().failToStart()).isEqualTo(1);
        assertThat(server.process().output().all().strip().lines().reduce((first, last) -> last))
                .hasValueSatisfying(line -> assertThat(line)
                        .startsWith("bursar: ")
                        .contains("File too large")
                        .doesNotContain("Idempotency-Key"));
    }
}
