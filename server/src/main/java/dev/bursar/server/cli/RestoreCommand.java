package dev.bursar.server.cli;

import dev.bursar.core.command.store.EncryptionState;
import dev.bursar.server.backup.Restore;
import java.nio.file.Path;
import picocli.CommandLine;

@CommandLine.Command(
        name = "restore",
        description = "Loads an archive into an empty store, and rebuilds all derived state.",
        footer = StoreOptions.HELP)
final class RestoreCommand extends StoreOptions implements Runnable {
    @CommandLine.Parameters(paramLabel = "FILE", description = "An archive from backup, or from /v1/audit/backup.")
    private Path file = Path.of("");

    @Override
    public void run() {
        Restore.Summary restored =
                with(Restore.class, (restore, settings, progress) -> restore.run(file, settings, progress));
        System.out.println(
                "Restored up to position " + restored.position() + ", whose hash is " + restored.hash() + ".");
        EncryptionState encryption = restored.encryption();
        if (encryption != null) {
            System.out.println("Its secrets are encrypted. To start it, " + encryption.requirement() + ".");
        }
        if (restored.sandbox()) {
            System.out.println("This store is a sandbox. Start it with --bursar.sandbox=true.");
        }
    }
}
