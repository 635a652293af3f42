package dev.bursar.server.store;

import static dev.bursar.server.harness.Declared.READ_MODELS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.bursar.server.harness.Postgres;
import dev.bursar.server.harness.Tools;
import java.math.BigInteger;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.Statement;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.JdbcTemplate;

/** What nodes on one PostgreSQL do for each other, in this JVM. */
@Tag("slow")
class SharedStoreIT {
    private final String url = Postgres.createDatabase();

    @Test
    void aLeaseHasOneHolderAndIsFreeOnceThatCloses() {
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

    @Test
    void aQueryThatARebuildOvertakesIsRunAgain() throws Exception {
        try (LocalBooks node = new LocalBooks(url);
                Connection blocker = node.store().dataSource().getConnection();
                Statement lock = blocker.createStatement()) {
            node.party("ada", 70);
            assertThat(node.balance("party:ada")).isEqualTo(70);
            // The query takes its snapshot, and stops at the party before it has touched the ledger's tables.
            blocker.setAutoCommit(false);
            lock.execute("LOCK TABLE party");
            CompletableFuture<BigInteger> balance = CompletableFuture.supplyAsync(() -> node.balance("party:ada"));
            await().until(() ->
                    holds("SELECT 1 FROM pg_locks WHERE relation = 'party'::regclass AND NOT granted", node));

            node.ok("admin", "/v1/system/rebuild-projection", "{'name':'ledger'}");
            await().until(() ->
                    holds("SELECT 1 FROM projection WHERE rebuilds = 1 AND position >= rebuild_until", node));
            blocker.commit();

            assertThat(balance.get()).isEqualTo(70);
        }
    }

    private static boolean holds(String select, LocalBooks node) {
        return !node.jdbc().queryForList(select).isEmpty();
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
