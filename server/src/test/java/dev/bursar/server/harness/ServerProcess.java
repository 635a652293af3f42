package dev.bursar.server.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.http.HttpClient;
import java.time.Duration;
import java.util.concurrent.Callable;
import org.springframework.util.FileSystemUtils;

/** The built jar, run as a process of its own. */
public final class ServerProcess implements AutoCloseable {
    private static final Duration START_LIMIT = Duration.ofSeconds(90);

    private final Launch launch;
    private final Output output;
    private volatile Process process;
    private volatile HttpClient http;

    ServerProcess(Launch launch) {
        this.launch = launch;
        output = new Output(launch.folder());
    }

    /** Starts, or starts again on the same port and store, and waits for good health. */
    public void start() {
        launchAndAwait("the server's start", () -> !process.isAlive() || isHealthy());
        assertThat(process.isAlive()).as("the server is running").isTrue();
    }

    /** Starts a server that should give up, and returns its exit status. */
    public int failToStart() {
        launchAndAwait("the server's exit", () -> !process.isAlive());
        return process.exitValue();
    }

    /** Sends SIGKILL. */
    public void kill() {
        if (process != null) {
            process.destroyForcibly().onExit().join();
        }
    }

    /** Starts, and sends SIGKILL after this long, ready or not. */
    public void startAndKillAfter(Duration delay) throws InterruptedException {
        launchAndAwait("the launch", () -> true);
        Thread.sleep(delay.toMillis());
        assertThat(process.isAlive()).as("the server is running").isTrue();
        kill();
    }

    public void suspend() {
        Tools.signal("STOP", process.pid());
    }

    public void resume() {
        Tools.signal("CONT", process.pid());
    }

    /** Makes every write past this offset of a file fail, as on a full disk. Linux only. */
    public void limitFileSize(long bytes) {
        Tools.run("prlimit", "--pid", Long.toString(process.pid()), "--fsize=" + bytes + ":");
    }

    public void liftFileSizeLimit() {
        Tools.run("prlimit", "--pid", Long.toString(process.pid()), "--fsize=unlimited:");
    }

    public void restart() {
        kill();
        start();
    }

    public Launch launch() {
        return launch;
    }

    public Output output() {
        return output;
    }

    public String url() {
        return "http://127.0.0.1:" + launch.port();
    }

    /** Makes a failure's report show the end of the server's log. */
    public void explain(Throwable failure) {
        Throwable log = new Throwable("The log of " + url() + " ends:\n" + output.tail());
        log.setStackTrace(new StackTraceElement[0]);
        failure.addSuppressed(log);
    }

    @Override
    public void close() {
        kill();
        FileSystemUtils.deleteRecursively(launch.folder().toFile());
    }

    HttpClient http() {
        return http;
    }

    private void launchAndAwait(String what, Callable<Boolean> condition) {
        // A new client, so that no connection to a killed process is used again.
        http = HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
        try {
            process = output.capture(launch.processBuilder()).start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        await(what).dontCatchUncaughtExceptions().atMost(START_LIMIT).until(condition);
    }

    private boolean isHealthy() {
        try {
            return Client.anonymous(this).get("/actuator/health").status() == 200;
        } catch (UncheckedIOException notListening) {
            return false;
        }
    }
}
