package dev.bursar.server.clock;

import static dev.bursar.server.harness.Declared.READ_MODELS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.bursar.core.command.writer.CommandSide;
import dev.bursar.server.backup.LostKey;
import dev.bursar.server.harness.Declared;
import dev.bursar.server.harness.Launch;
import dev.bursar.server.harness.Server;
import dev.bursar.server.harness.Servers;
import dev.bursar.server.harness.Store;
import dev.bursar.server.store.Sandboxes;
import dev.bursar.server.store.SqlStore;
import dev.bursar.server.store.StoreSettings;
import java.time.Clock;
import java.time.Duration;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

@Tag("slow")
class WrongClockIT {
    private static final String AHEAD = "bursar_clock_log_ahead_seconds ";

    @RegisterExtension
    final Servers servers = new Servers();

    @Test
    void aServerOnAStoreWrittenAheadSaysSoUntilItIsReset() {
        Server server = servers.own(Store.H2);
        Launch launch = server.launch().sandbox(false).option("--bursar.sweep.interval=100ms");
        Clock wrong = Clock.offset(Clock.systemUTC(), Duration.ofDays(365));
        StoreSettings settings = new StoreSettings(launch.data(), false, null, null, null);
        try (SqlStore store = SqlStore.open(settings, READ_MODELS)) {
            Sandboxes.openOn(wrong, store, CommandSide.Caches.USUAL, launch.adminKey())
                    .close();
        }
        String recovered =
                Declared.bean(LostKey.class).replace("admin", settings).key();
        server.process().start();

        assertThat(server.nobody()
                        .get("/actuator/health")
                        .ok()
                        .matches("{'status':'DEGRADED'}")
                        .string("description"))
                .contains("/v1/system/reset-clock");
        assertThat(secondsAhead(server))
                .isGreaterThan((double) Duration.ofDays(364).toSeconds());
        server.admin().post("/v1/parties", "{'id':'ada'}").refused("ClockWrong");
        await().until(() -> server.process().output().all().contains("reset-clock"));

        server.nobody()
                .as("admin", recovered)
                .post("/v1/system/reset-clock", "{'reason':'bad NTP'}")
                .ok()
                .matches("{'events':[{'type':'clock_reset'}]}");

        server.nobody().get("/actuator/health").matches("{'status':'UP'}");
        assertThat(secondsAhead(server)).isZero();
        server.party("ada");
        server.verify();
        assertThat(server.process().output().all()).containsOnlyOnce("reset-clock");
    }

    private static double secondsAhead(Server server) {
        return server.admin()
                .get("/actuator/prometheus")
                .ok()
                .body()
                .lines()
                .filter(line -> line.startsWith(AHEAD))
                .mapToDouble(line -> Double.parseDouble(line.substring(AHEAD.length())))
                .findFirst()
                .orElseThrow();
    }
}
