package dev.bursar.bench.rig;

import dev.bursar.bench.BenchFailure;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;

/** A PostgreSQL of the run's own, as durable as one in production. */
final class Postgres implements AutoCloseable {

    static final String HOST = "127.0.0.1";
    static final String USER = "postgres";
    static final String DATABASE = "bench";

    private final EmbeddedPostgres server;

    Postgres(Path data, Path log) throws IOException {
        server = EmbeddedPostgres.builder()
                // The library is meant for tests, and turns both of these off.
                .setServerConfig("fsync", "on")
                .setServerConfig("synchronous_commit", "on")
                .setServerConfig("listen_addresses", HOST)
                .setDataDirectory(data)
                .setOutputRedirector(Redirect.appendTo(log.toFile()))
                .setErrorRedirector(Redirect.appendTo(log.toFile()))
                .setPGStartupWait(Duration.ofMinutes(1))
                .setRegisterShutdownHook(false)
                .start();
    }

    void requireDurable() throws SQLException {
        for (String setting : List.of("fsync", "synchronous_commit", "full_page_writes")) {
            String value = show(setting);
            if (!value.equals("on")) {
                throw new BenchFailure("PostgreSQL is not durable: " + setting + " is " + value);
            }
        }
    }

    void recreateDatabase() throws SQLException {
        execute("DROP DATABASE IF EXISTS " + DATABASE + " WITH (FORCE)");
        execute("CREATE DATABASE " + DATABASE);
        checkpoint();
    }

    void checkpoint() throws SQLException {
        execute("CHECKPOINT");
    }

    long vacuumedBytes() throws SQLException {
        try (Connection connection = server.getDatabase(USER, DATABASE).getConnection();
                Statement statement = connection.createStatement()) {
            statement.execute("VACUUM");
            try (ResultSet size = statement.executeQuery("SELECT pg_database_size(current_database())")) {
                size.next();
                return size.getLong(1);
            }
        }
    }

    int port() {
        return server.getPort();
    }

    String jdbcUrl() {
        return "jdbc:postgresql://" + HOST + ":" + port() + "/" + DATABASE;
    }

    String describe() throws SQLException {
        return "PostgreSQL %s with fsync %s and synchronous_commit %s"
                .formatted(show("server_version"), show("fsync"), show("synchronous_commit"));
    }

    private String show(String setting) throws SQLException {
        try (Connection connection = server.getPostgresDatabase().getConnection();
                Statement statement = connection.createStatement();
                ResultSet row = statement.executeQuery("SHOW " + setting)) {
            row.next();
            return row.getString(1);
        }
    }

    private void execute(String sql) throws SQLException {
        try (Connection connection = server.getPostgresDatabase().getConnection();
                Statement statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }

    @Override
    public void close() throws IOException, SQLException {
        // The library waits only 5 s for the shutdown, which is too little to flush a load's pages.
        try (server) {
            checkpoint();
        }
    }
}
