package dev.bursar.server.harness;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** How a server is started: by default a sandbox on a new store, a free port and a temporary working folder. */
public final class Launch {
    private final List<String> jvmOptions = new ArrayList<>();
    private final List<String> options;
    private final Map<String, String> environment = new HashMap<>();
    private final List<Path> classPath = new ArrayList<>();
    private final List<String> launcher = new ArrayList<>();
    private final Path folder;
    private Path data;
    private int port = Ports.free();
    private boolean sandbox = true;
    private String givenAdminKey = UUID.randomUUID().toString();

    Launch(List<String> storeOptions) {
        try {
            options = new ArrayList<>(storeOptions);
            folder = Files.createTempDirectory("bursar-it-");
            data = folder.resolve("data");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Launch sandbox(boolean sandbox) {
        this.sandbox = sandbox;
        return this;
    }

    /** Leaves BURSAR_ADMIN_KEY unset. */
    public Launch generatedAdminKey() {
        givenAdminKey = null;
        return this;
    }

    Launch givenAdminKey(String key) {
        givenAdminKey = key;
        return this;
    }

    public Launch jvmOption(String option) {
        jvmOptions.add(option);
        return this;
    }

    public Launch addToClassPath(Path classes) {
        classPath.add(classes.toAbsolutePath());
        return this;
    }

    /** A program that runs the JVM. */
    public Launch launcher(String... command) {
        launcher.addAll(List.of(command));
        return this;
    }

    public Launch option(String option) {
        options.add(option);
        return this;
    }

    public Launch environment(String name, String value) {
        environment.put(name, value);
        return this;
    }

    public Launch port(int port) {
        this.port = port;
        return this;
    }

    public int port() {
        return port;
    }

    public Launch data(Path data) {
        this.data = data;
        return this;
    }

    public Path data() {
        return data;
    }

    /** The working folder, which is deleted with the server. */
    public Path folder() {
        return folder;
    }

    public String adminKey() {
        try {
            return givenAdminKey != null
                    ? givenAdminKey
                    : Files.readString(data.resolve("admin.key")).strip();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    ProcessBuilder processBuilder() {
        List<String> command = new ArrayList<>(launcher);
        command.add(ServerJar.JAVA);
        command.addAll(jvmOptions);
        // A killed server cannot clear its temporary files, so they go where the test will.
        command.add("-Djava.io.tmpdir=" + folder);
        command.addAll(ServerJar.arguments(classPath));
        command.addAll(List.of("--server.port=" + port, "--bursar.data=" + data, "--bursar.sandbox=" + sandbox));
        command.addAll(options);

        ProcessBuilder builder = ServerJar.isolated(command).directory(folder.toFile());
        if (givenAdminKey != null) {
            builder.environment().put("BURSAR_ADMIN_KEY", givenAdminKey);
        }
        builder.environment().putAll(environment);
        return builder;
    }
}
