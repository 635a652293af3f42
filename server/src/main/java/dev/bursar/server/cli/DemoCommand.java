package dev.bursar.server.cli;

import dev.bursar.server.ServerApplication;
import dev.bursar.server.demo.Story;
import dev.bursar.server.support.Progress;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.Callable;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.util.FileSystemUtils;
import org.springframework.web.context.support.StandardServletEnvironment;
import picocli.CommandLine;

@CommandLine.Command(
        name = "demo",
        description = "Runs a sandbox with a year of business in every product, on a store that is deleted at exit.")
final class DemoCommand implements Callable<Integer> {
    @CommandLine.Option(names = "--server.port", paramLabel = "PORT", description = "The port to serve on (8080).")
    private int port = 8080;

    /** Ends once the story has begun. It shows the JVM which classes to archive for bin/bursar. */
    @CommandLine.Option(names = "--rehearsal", hidden = true)
    private boolean rehearsal;

    @Override
    public Integer call() throws IOException {
        Path folder = Files.createTempDirectory("bursar-demo-");
        // These handlers run after the server has closed its store.
        SpringApplication.getShutdownHandlers().add(() -> FileSystemUtils.deleteRecursively(folder.toFile()));
        SpringApplication application = new SpringApplication(ServerApplication.class);
        application.setEnvironment(new SealedEnvironment());
        ConfigurableApplicationContext server = ServeCommand.start(
                application,
                "--spring.config.location=classpath:/application.properties",
                "--bursar.sandbox=true",
                "--bursar.data=" + folder,
                "--server.tomcat.basedir=" + folder.resolve("tomcat"),
                "--server.port=" + port);

        String address = ServeCommand.address(server.getEnvironment());
        Story story =
                new Story(address, Files.readString(folder.resolve("admin.key")).strip());
        if (rehearsal) {
            story.begin();
            System.exit(0);
        }
        try (Progress progress = Progress.onTerminal()) {
            story.play(progress);
        }
        System.out.printf(
                "The console is at %s/%nSign in with one of these keys. Ctrl-C stops the demo and deletes its store.%n%n%s",
                address, story.keys());
        return 0;
    }

    /** Hides the user's settings, which may name a real database, broker or key. */
    private static final class SealedEnvironment extends StandardServletEnvironment {
        @Override
        public Map<String, Object> getSystemEnvironment() {
            return Map.of();
        }

        @Override
        public Map<String, Object> getSystemProperties() {
            return Map.of();
        }
    }
}
