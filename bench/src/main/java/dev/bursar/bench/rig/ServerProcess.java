package dev.bursar.bench.rig;

import dev.bursar.bench.BenchFailure;
import dev.bursar.bench.Deadline;
import dev.bursar.bench.http.Api;
import dev.bursar.bench.http.Connection;
import dev.bursar.bench.http.Request;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** The server's jar, running as a child process on a free loopback port. */
public final class ServerProcess implements AutoCloseable {

    private static final Duration START_LIMIT = Duration.ofMinutes(3);
    private static final long STOP_LIMIT_SECONDS = 60;
    private static final long HEALTH_POLL_MILLIS = 50;

    private final String adminKey = UUID.randomUUID().toString();
    private final int port = freePort();
    private final ProcessBuilder launcher;
    private final Path log;
    private final List<String> arguments;
    private volatile @Nullable Process process;

    ServerProcess(RigOptions options, List<String> arguments, Path log) throws IOException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.add("-Xmx512m");
        command.addAll(options.jvmOptions);
        command.addAll(List.of("-jar", options.jar.toString(), "--server.port=" + port));
        command.addAll(arguments);
        this.log = log;
        this.arguments = arguments;
        launcher =
                new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(Redirect.appendTo(log.toFile()));
        // An exported SPRING_DATASOURCE_URL would aim the load at somebody's real database.
        launcher.environment().keySet().removeIf(name -> name.startsWith("SPRING_") || name.startsWith("BURSAR_"));
        launcher.environment().put("BURSAR_ADMIN_KEY", adminKey);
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
        launcher.command().add(launcher.command().indexOf("-jar"), "-Xmx" + mebibytes + 'm');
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

    List<String> arguments() {
        return arguments;
    }

    void start() throws IOException, InterruptedException {
        Process started = launcher.start();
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
