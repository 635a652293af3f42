package dev.bursar.server.store;

import static dev.bursar.server.harness.Declared.READ_MODELS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.bursar.server.harness.Postgres;
import dev.bursar.server.harness.Tools;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.JdbcTemplate;

/** What nodes on one PostgreSQL do for each other, in this JVM. */
class SharedStoreIT {
    private final String url = Postgres.createDatabase();

    @Test
    void aDutyHasOneHolderAndIsFreeOnceThatCloses() {
        try (SqlStore store =
                SqlStore.open(new StoreSettings(Path.of("unused"), true, url, "postgres", null), READ_MODELS)) {
            JdbcTemplate jdbc = new JdbcTemplate(store.dataSource());
            String owner = "SELECT owner FROM TokenEntry WHERE processorName = 'duty trial'";
            try (Lease first = new Lease("trial", store)) {
                await().until(first::isHeld);
                String holder = jdbc.queryForObject(owner, String.class);
                try (Lease second = new Lease("trial", store)) {
                    await().during(Duration.ofMillis(1_200)).until(() -> first.isHeld() && !second.isHeld());
                }
                assertThat(jdbc.queryForObject(owner, String.class)).isNotNull().isEqualTo(holder);
            }
            assertThat(jdbc.queryForObject(owner, String.class)).isNull();
        }
    }

    @Test
    void aListenerThatIsCutOffOrHasGoneSilentIsReplaced() throws Exception {
        try (LocalBooks node = new LocalBooks(url)) {
            int cutOff = awaitListenerOtherThan(0, node);
            node.jdbc().queryForList("SELECT pg_terminate_backend(?)", cutOff);

            int silent = awaitListenerOtherThan(cutOff, node);
            Tools.signal("STOP", silent);
            try {
                awaitListenerOtherThan(silent, node);
            } finally {
                Tools.signal("CONT", silent);
            }
        }
    }

    private static int awaitListenerOtherThan(int process, LocalBooks node) {
        return await().atMost(Duration.ofSeconds(20))
                .until(
                        () -> node.jdbc()
                                .queryForList(
                                        "SELECT pid FROM pg_stat_activity WHERE datname = current_database() AND TRIM(query) LIKE 'LISTEN%' AND pid <> ?",
                                        Integer.class, process),
                        found -> !found.isEmpty())
                .get(0);
    }
}
