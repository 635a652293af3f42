package dev.bursar.server.harness;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.File;
import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;

/** One PostgreSQL for all tests, started on first use and stopped when the JVM ends. */
public final class Postgres {
    static final String USER = "postgres";

    private static EmbeddedPostgres cluster;
    private static int databaseCount;

    private Postgres() {}

    /** Returns the JDBC URL of a new database. */
    public static synchronized String createDatabase() {
        String name = "bursar_" + ++databaseCount;
        try (Connection connection = cluster().getPostgresDatabase().getConnection();
                Statement statement = connection.createStatement()) {
            statement.execute("CREATE DATABASE " + name);
            return "jdbc:postgresql://127.0.0.1:%d/%s".formatted(cluster.getPort(), name);
        } catch (IOException | SQLException e) {
            throw new IllegalStateException("Cannot create a PostgreSQL database", e);
        }
    }

    private static EmbeddedPostgres cluster() throws IOException {
        if (cluster == null) {
            cluster = builder().start();
        }
        return cluster;
    }

    static EmbeddedPostgres.Builder builder() {
        // The library's default folder is common to all users, but only the first of them can write to it.
        File binaries =
                new File(System.getProperty("java.io.tmpdir"), "embedded-pg-" + System.getProperty("user.name"));
        return EmbeddedPostgres.builder().setOverrideWorkingDirectory(binaries).setPGStartupWait(Duration.ofMinutes(1));
    }
}
