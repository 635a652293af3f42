package dev.bursar.bench.rig;

import dev.bursar.bench.BenchFailure;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The baseline: pgbench's built-in debit-credit, which writes balances straight into PostgreSQL. */
record Pgbench(Path executable, Postgres postgres, Path log, Teardown teardown) {

    private static final int SCALE = 32;
    private static final int CLIENTS = 32;
    private static final Duration GRACE = Duration.ofMinutes(5);
    private static final Pattern TPS = Pattern.compile(
            "^tps = ([0-9.]+) \\((?:without initial connection time|excluding connections)", Pattern.MULTILINE);

    static Path locate(@Nullable String searchPath) {
        return Stream.ofNullable(searchPath)
                .flatMap(Pattern.compile(File.pathSeparator)::splitAsStream)
                .map(folder -> Path.of(folder, "pgbench"))
                .filter(Files::isExecutable)
                .findFirst()
                .orElseThrow(
                        () -> new BenchFailure(
                                "pgbench is not on PATH: install it (it comes with PostgreSQL), or leave baseline out of --only"));
    }

    static double parseTps(String output) {
        Matcher tps = TPS.matcher(output);
        if (!tps.find()) {
            throw new BenchFailure("pgbench reported no rate: " + output);
        }
        return Double.parseDouble(tps.group(1));
    }

    double transactionsPerSecond(Duration warmUp, Duration measured)
            throws IOException, SQLException, InterruptedException {
        run(GRACE, "--initialize", "--quiet", "--scale=" + SCALE);
        postgres.checkpoint();
        debitCredit(warmUp);
        return debitCredit(measured);
    }

    private double debitCredit(Duration duration) throws IOException, InterruptedException {
        return parseTps(run(
                duration.plus(GRACE),
                "--protocol=prepared",
                "--client=" + CLIENTS,
                "--jobs=" + Math.min(CLIENTS, Runtime.getRuntime().availableProcessors()),
                "--time=" + duration.toSeconds()));
    }

    private String run(Duration limit, String... options) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(executable.toString()));
        command.addAll(List.of(options));
        command.addAll(List.of("--host=" + Postgres.HOST, "--port=" + postgres.port(), "--username=" + Postgres.USER));
        command.add(Postgres.DATABASE);
        var builder = new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
        // PGHOSTADDR would send it to another server, and PGOPTIONS could turn durability off.
        builder.environment().keySet().removeIf(name -> name.startsWith("PG"));
        Process process = builder.start();
        teardown.add(process::destroyForcibly);
        if (!process.waitFor(limit.toSeconds(), TimeUnit.SECONDS) || process.exitValue() != 0) {
            throw new BenchFailure("pgbench failed or did not end; see " + log);
        }
        return Files.readString(log);
    }
}
