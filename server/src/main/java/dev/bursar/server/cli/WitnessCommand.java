package dev.bursar.server.cli;

import dev.bursar.server.proof.RemoteLog;
import dev.bursar.server.proof.VerifierKey;
import dev.bursar.server.proof.Witness;
import java.nio.file.Path;
import java.time.Duration;
import picocli.CommandLine;

@CommandLine.Command(
        name = "witness",
        description = "Checks that a server's log has only grown since the last run, and exits with 1 if not.",
        footer = "%nSet " + RemoteLog.API_KEY + " in the environment to an API key of any party.")
final class WitnessCommand implements Runnable {
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    @CommandLine.Parameters(paramLabel = "URL", description = "The server, such as https://books.example.com.")
    private String url = "";

    @CommandLine.Option(
            names = "--key",
            required = true,
            paramLabel = "KEY",
            description = "The verifierKey of /v1/audit/key.")
    private String key = "";

    @CommandLine.Option(
            names = "--state",
            required = true,
            paramLabel = "FILE",
            description = "Keeps the last checkpoint. The first run creates it.")
    private Path state = Path.of("");

    @Override
    public void run() {
        RemoteLog log = new RemoteLog(url, System.getenv(RemoteLog.API_KEY), PATIENCE);
        System.out.println(new Witness(log, VerifierKey.read(key), state).look());
    }
}
