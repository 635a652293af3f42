package dev.bursar.bench.rig;

import static java.util.Objects.requireNonNull;

import dev.bursar.bench.BenchFailure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Starts the processes of one run. Closing it stops them all and deletes their data. */
public final class Rig implements AutoCloseable {

    public interface Measurement {
        void take(Store store, ServerProcess server) throws Exception;
    }

    private final Teardown teardown = new Teardown();
    private final RigOptions options;
    private final Launcher launcher;
    private final Path scratch;
    private @Nullable Postgres postgres;
    private @Nullable Path lastData;

    Rig(RigOptions options) throws IOException {
        if (!Files.isRegularFile(options.jar)) {
            throw new BenchFailure("There is no server jar at " + options.jar + ": run bin/bench, or give --jar");
        }
        this.options = options;
        launcher = new Launcher(options.jar, options.plain, options.jvmOptions);
        Path folder = Files.createTempDirectory(Files.createDirectories(options.workDir), "data-");
        scratch = folder.toAbsolutePath();
        teardown.add(() -> Folders.delete(folder));
    }

    public List<Store> stores() {
        return options.stores();
    }

    /** Measures a new server on each of the stores asked for, one at a time, since each takes over the database. */
    public void onEachStore(boolean sandbox, Measurement measurement) throws Exception {
        for (Store store : stores()) {
            try (ServerProcess server = startServer(store, sandbox)) {
                measurement.take(store, server);
            }
        }
    }

    private ServerProcess startServer(Store store, boolean sandbox)
            throws IOException, SQLException, InterruptedException {
        System.err.println("Bursar on " + store);
        List<String> arguments = newStore(store);
        if (sandbox) {
            arguments.add("--bursar.sandbox=true");
        }
        var server = new ServerProcess(launcher, arguments, newLog("bursar-" + store));
        teardown.add(server);
        server.start();
        return server;
    }

    /** Times the command {@code restore}, from its launch to its exit. It takes over the database. */
    public Duration timeRestore(Path archive, Store store) throws IOException, SQLException, InterruptedException {
        List<String> arguments = new ArrayList<>(List.of("restore", archive.toString()));
        arguments.addAll(newStore(store));
        Path log = newLog("restore-" + store);
        long launched = System.nanoTime();
        Process restore = launcher.running(arguments, log).start();
        teardown.add(() -> restore.destroyForcibly().waitFor());
        if (restore.waitFor() != 0) {
            throw new BenchFailure("The restore failed; see " + log);
        }
        return Duration.ofNanos(System.nanoTime() - launched);
    }

    /** Makes an empty store, and returns the options that name it. */
    private List<String> newStore(Store store) throws IOException, SQLException {
        lastData = newFolder();
        List<String> arguments = new ArrayList<>(List.of("--bursar.data=" + lastData));
        if (store == Store.POSTGRESQL) {
            arguments.add("--spring.datasource.url=" + postgres().jdbcUrl());
            arguments.add("--spring.datasource.username=" + Postgres.USER);
        }
        emptyPostgres();
        return arguments;
    }

    /** Starts another node on the same PostgreSQL database. */
    public ServerProcess startBeside(ServerProcess first) throws IOException, InterruptedException {
        var server = new ServerProcess(launcher, first.arguments(), newLog("bursar-second"));
        teardown.add(server);
        server.start();
        return server;
    }

    /** The size of the last server's store: PostgreSQL's after a vacuum and without its write-ahead log, H2's after a rest. */
    public long settledBytes(Store store) throws IOException, SQLException, InterruptedException {
        if (store == Store.POSTGRESQL) {
            return postgres().vacuumedBytes();
        }
        Thread.sleep(Duration.ofSeconds(options.settleSeconds).toMillis());
        return Files.size(requireNonNull(lastData).resolve("bursar.mv.db"));
    }

    public Path newFolder() throws IOException {
        return Files.createTempDirectory(scratch, "bursar-");
    }

    /** Measures the baseline, in transactions a second. */
    public double pgbench(Duration warmUp, Duration measured) throws IOException, SQLException, InterruptedException {
        System.err.println("pgbench");
        var pgbench = new Pgbench(Pgbench.locate(System.getenv("PATH")), postgres(), newLog("pgbench"), teardown);
        emptyPostgres();
        return pgbench.transactionsPerSecond(warmUp, measured);
    }

    /** The machine, the disk and the database of this run, for the report. */
    public String describe() throws IOException, SQLException {
        String disk = Hardware.describe() + ", by " + launcher.describe() + ". Stores on "
                + Files.getFileStore(scratch).type();
        return postgres == null ? disk : disk + "; " + postgres.describe();
    }

    private Postgres postgres() throws IOException, SQLException {
        if (postgres == null) {
            postgres = new Postgres(scratch.resolve("postgres"), newLog("postgres"));
            teardown.add(postgres);
            postgres.requireDurable();
        }
        return postgres;
    }

    /** No measurement pays for vacuuming or flushing what the one before it wrote. */
    private void emptyPostgres() throws SQLException {
        if (postgres != null) {
            postgres.recreateDatabase();
        }
    }

    private Path newLog(String name) throws IOException {
        return Files.writeString(options.workDir.resolve(name.toLowerCase(Locale.ROOT) + ".log"), "");
    }

    @Override
    public void close() {
        teardown.close();
    }
}
