package dev.bursar.server.harness;

import static org.awaitility.Awaitility.await;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.util.FileSystemUtils;

/** A PostgreSQL that no other test uses, so it may be crashed. */
public final class OwnPostgres implements AutoCloseable {
    private final int port = Ports.free();
    private final Path data;
    private EmbeddedPostgres cluster;

    OwnPostgres() throws IOException {
        data = Files.createTempDirectory("bursar-pg-");
        start();
    }

    public void start() throws IOException {
        cluster = Postgres.builder()
                .setDataDirectory(data)
                .setCleanDataDirectory(false)
                .setPort(port)
                .start();
    }

    /** An immediate stop: nothing is flushed, and the next start recovers from the write-ahead log. */
    public void crash() throws IOException {
        Path pidFile = data.resolve("postmaster.pid");
        Tools.signal("QUIT", Long.parseLong(Files.readAllLines(pidFile).get(0)));
        await().atMost(Duration.ofSeconds(30)).until(() -> !Files.exists(pidFile));
        cluster.close();
    }

    /** A copy of the database as it stands, like a standby that hears nothing from here on. */
    public Path standby() throws IOException {
        cluster.close();
        Path copy = data.resolveSibling(data.getFileName() + "-standby");
        Tools.run("cp", "-a", data.toString(), copy.toString());
        start();
        return copy;
    }

    /** Puts the standby in the database's place, on the same port. */
    public void failOverTo(Path standby) throws IOException {
        crash();
        FileSystemUtils.deleteRecursively(data);
        Files.move(standby, data);
        start();
    }

    public JdbcTemplate jdbc() {
        return new JdbcTemplate(cluster.getPostgresDatabase());
    }

    int port() {
        return port;
    }

    @Override
    public void close() throws IOException {
        cluster.close();
        FileSystemUtils.deleteRecursively(data);
    }
}
