package dev.bursar.bench.rig;

import static java.util.Objects.requireNonNull;

import dev.bursar.bench.BenchFailure;
import dev.bursar.bench.Deadline;
import dev.bursar.bench.http.Api;
import dev.bursar.bench.http.Connection;
import dev.bursar.bench.http.Request;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.OptionalLong;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** The server's jar, running as a child process on a free loopback port. */
public final class ServerProcess implements AutoCloseable {

    private static final Duration START_LIMIT = Duration.ofMinutes(3);
    private static final long STOP_LIMIT_SECONDS = 60;
    private static final long HEALTH_POLL_MILLIS = 20;

    private final String adminKey = UUID.randomUUID().toString();
    private final int port = freePort();

    private final Path log;
    private final List<String> arguments;
    private Launcher launcher;
    private volatile @Nullable Process process;

    ServerProcess(Launcher launcher, List<String> arguments, Path log) throws IOException {
        this.launcher = launcher;
        this.arguments = arguments;
        this.log = log;
    }

    public int port() {
        return port;
    }

    public Api admin() {
        return new Api(port, adminKey);
    }

    /** Starts the server again on the same store and port, with cold caches. */
    public void restart() throws IOException, InterruptedException {
        close();
        start();
    }

    public void restartWithHeap(int mebibytes) throws IOException, InterruptedException {
        launcher = launcher.withJvmOption("-Xmx" + mebibytes + 'm');
        restart();
    }

    /** Restarts, and says how long it was from the launch until this command was acknowledged. */
    public Duration timeRestart(Request command) throws IOException, InterruptedException {
        close();
        long launched = System.nanoTime();
        start();
        try (var connection = new Connection(port)) {
            connection.sendUntilServed(command);
        }
        return Duration.ofNanos(System.nanoTime() - launched);
    }

    /** The most memory that has been resident since the last start. Only Linux tells. */
    public OptionalLong peakResidentBytes() throws IOException {
        Path status = Path.of("/proc", Long.toString(requireNonNull(process).pid()), "status");
        if (!Files.isReadable(status)) {
            return OptionalLong.empty();
        }
        return Files.readAllLines(status).stream()
                .filter(line -> line.startsWith("VmHWM:"))
                .mapToLong(line -> 1024 * Long.parseLong(line.replaceAll("\\D", "")))
                .findFirst();
    }

    List<String> arguments() {
        return arguments;
    }

    void start() throws IOException, InterruptedException {
        ProcessBuilder server = launcher.running(arguments, log);
        server.command().add("--server.port=" + port);
        server.environment().put("BURSAR_ADMIN_KEY", adminKey);
        Process started = server.start();
        process = started;
        Deadline deadline = Deadline.after(START_LIMIT);
        while (!isHealthy()) {
            if (!started.isAlive() || deadline.hasPassed()) {
                throw new BenchFailure("The server did not start; see " + log);
            }
            Thread.sleep(HEALTH_POLL_MILLIS);
        }
    }

    private boolean isHealthy() {
        try (var connection = new Connection(port)) {
            return connection.send(Request.get("/actuator/health")).isSuccess();
        } catch (IOException notListening) {
            return false;
        }
    }

    private static int freePort() throws IOException {
        try (var socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }

    /** Asks first, so that a flight recording gets written. */
    @Override
    public void close() {
        Process running = process;
        if (running != null) {
            running.destroy();
            running.onExit()
                    .completeOnTimeout(running, STOP_LIMIT_SECONDS, TimeUnit.SECONDS)
                    .join();
            running.destroyForcibly().onExit().join();
        }
    }
}
