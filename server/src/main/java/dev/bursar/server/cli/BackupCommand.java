package dev.bursar.server.cli;

import dev.bursar.server.backup.Backup;
import java.nio.file.Path;
import picocli.CommandLine;

@CommandLine.Command(
        name = "backup",
        description = "Writes one portable archive of the store. It holds secrets.",
        footer = StoreOptions.HELP)
final class BackupCommand extends StoreOptions implements Runnable {
    @CommandLine.Parameters(paramLabel = "FILE", description = "The archive to create. It must not exist.")
    private Path file = Path.of("");

    @Override
    public void run() {
        long position = with(Backup.class, (backup, settings, progress) -> backup.run(file, settings, progress));
        System.out.println("Wrote " + file + ", as of position " + position + ". It holds secrets: keep it private.");
    }
}
