package dev.bursar.server.cli;

import dev.bursar.server.backup.LostKey;
import picocli.CommandLine;

@CommandLine.Command(
        name = "issue-key",
        description = "Issues a key on a stopped store, and prints it once.",
        footer = StoreOptions.HELP)
final class IssueKeyCommand extends StoreOptions implements Runnable {
    @CommandLine.Parameters(paramLabel = "PARTY", description = "The party that has lost its last key.")
    private String party = "";

    @Override
    public void run() {
        System.out.println(with(LostKey.class, (keys, settings, progress) -> keys.replace(party, settings))
                .key());
    }
}
