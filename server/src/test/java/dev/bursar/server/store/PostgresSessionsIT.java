package dev.bursar.server.store;

import static dev.bursar.server.harness.Declared.READ_MODELS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.zaxxer.hikari.HikariDataSource;
import dev.bursar.core.api.CommonError;
import dev.bursar.core.command.index.Key;
import dev.bursar.core.command.index.RowTable;
import dev.bursar.core.command.store.SqlRowStore;
import dev.bursar.server.harness.Postgres;
import dev.bursar.server.http.Problems;
import dev.bursar.server.support.Failure;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

/** What Bursar assumes of PostgreSQL, its driver and the pool, on databases with other defaults. */
@Tag("slow")
class PostgresSessionsIT {
    private final String url = Postgres.createDatabase();
    private final String name = url.substring(url.lastIndexOf('/') + 1);
    private final JdbcTemplate operator = new JdbcTemplate(new DriverManagerDataSource(url, "postgres", ""));

    @ParameterizedTest
    @CsvSource({"off, on", "on, on", "remote_apply, remote_apply"})
    void aCommitIsSyncedAndNoReloadCanChangeThat(String given, String used) {
        operator.execute("ALTER DATABASE " + name + " SET synchronous_commit = " + given);

        try (SqlStore store = SqlStore.connect(settings(url))) {
            assertThat(new JdbcTemplate(store.dataSource())
                            .queryForMap("SELECT setting, source FROM pg_settings WHERE name = 'synchronous_commit'"))
                    .isEqualTo(Map.of("setting", used, "source", "session"));
        }
    }

    @Test
    void writersReadWhatIsCommittedWhateverTheDatabasesLevel() throws SQLException {
        operator.execute("ALTER DATABASE " + name + " SET default_transaction_isolation = serializable");

        try (SqlStore store = SqlStore.connect(settings(url))) {
            for (int use = 0; use < 3; use++) {
                try (Connection connection = store.dataSource().getConnection()) {
                    assertThat(connection.getTransactionIsolation()).isEqualTo(Connection.TRANSACTION_READ_COMMITTED);
                    connection.setTransactionIsolation(Connection.TRANSACTION_REPEATABLE_READ);
                }
            }
        }
    }

    @Test
    void aDatabaseThatCannotHoldAllTextIsRefused() {
        operator.execute("CREATE DATABASE " + name + "_latin ENCODING 'LATIN1' LOCALE 'C' TEMPLATE template0");

        assertThatThrownBy(() -> SqlStore.open(settings(url + "_latin"), READ_MODELS))
                .isInstanceOf(Failure.class)
                .hasMessageContaining("LATIN1");
    }

    @Test
    void aServerThatOnlyReadsIsPassedOver() {
        operator.execute("ALTER DATABASE " + name + " SET default_transaction_read_only = on");

        assertThatThrownBy(() -> SqlStore.connect(settings(url)))
                .isInstanceOf(Failure.class)
                .hasMessageContaining("primary");
    }

    @Test
    void aWaitingMigrationHoldsItsLockWithNoIdleTransaction() throws SQLException {
        try (SqlStore store = SqlStore.open(settings(url), READ_MODELS);
                Connection obstacle = operator.getDataSource().getConnection();
                Statement statement = obstacle.createStatement()) {
            operator.update("DELETE FROM flyway_schema_history WHERE description = 'read model ledger'");
            obstacle.setAutoCommit(false);
            statement.execute("LOCK TABLE projection");

            CompletableFuture<Void> migration = CompletableFuture.runAsync(() -> store.migrate(READ_MODELS));

            await().until(() -> !sessions("wait_event_type = 'Lock'").isEmpty());
            assertThat(sessions("pid IN (SELECT pid FROM pg_locks WHERE locktype = 'advisory')"))
                    .hasSize(1);
            assertThat(sessions("state = 'idle in transaction'")).isEmpty();
            obstacle.rollback();
            migration.join();
        }
    }

    @Test
    void aPoolThatHasRunDryIsAStoreThatIsUnavailable() throws SQLException {
        try (SqlStore store = SqlStore.connect(settings(url))) {
            HikariDataSource pool = store.dataSource();
            pool.getHikariConfigMXBean().setMaximumPoolSize(2);
            await().until(() -> pool.getHikariPoolMXBean().getTotalConnections() == 2);
            try (Connection first = pool.getConnection();
                    Connection second = pool.getConnection()) {
                pool.getHikariConfigMXBean().setConnectionTimeout(250);

                assertThatThrownBy(() -> new JdbcTemplate(pool).execute("SELECT 1"))
                        .isInstanceOfSatisfying(
                                RuntimeException.class,
                                dry -> assertThat(Problems.refusalFor(dry).code())
                                        .isEqualTo(CommonError.StoreUnavailable));
            }
        }
    }

    @Test
    void theLongestKeyFitsAnIndexAndTextSortsByCodePoint() {
        // Random characters of four bytes each, which PostgreSQL cannot compress.
        String longest = new Random(1)
                .ints(255, 0x20000, 0x2A6DF)
                .mapToObj(Character::toString)
                .collect(Collectors.joining());
        String key = "receipt" + Key.of("p".repeat(64), longest).text();

        try (SqlStore store = SqlStore.open(settings(url), READ_MODELS)) {
            new SqlRowStore(store.database())
                    .write(RowTable.PRIVATE, Map.of(key, "1", "a b", "1", "a-a", "1", "B", "1"), List.of());
        }

        assertThat(operator.queryForList("SELECT row_key FROM private_row ORDER BY row_key", String.class))
                .containsExactly("B", "a b", "a-a", key);
    }

    private List<Integer> sessions(String condition) {
        return operator.queryForList(
                "SELECT pid FROM pg_stat_activity WHERE datname = current_database() AND application_name = 'bursar' AND "
                        + condition,
                Integer.class);
    }

    private static StoreSettings settings(String url) {
        return new StoreSettings(Path.of("unused"), true, url, "postgres", null);
    }
}
