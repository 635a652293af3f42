package dev.bursar.server.cli;

import dev.bursar.governance.query.SystemQueries;
import dev.bursar.server.support.Failure;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import picocli.CommandLine;

/** The command line. */
@CommandLine.Command(
        name = "bursar",
        description = "Financing contracts on one double-entry ledger. With no command, it serves.",
        subcommands = {
            ServeCommand.class,
            DemoCommand.class,
            BackupCommand.class,
            RestoreCommand.class,
            VerifyCommand.class,
            IssueKeyCommand.class,
            CheckReceiptCommand.class,
            WitnessCommand.class
        },
        mixinStandardHelpOptions = true,
        versionProvider = Bursar.Version.class,
        scope = CommandLine.ScopeType.INHERIT)
public final class Bursar {
    private static final Set<String> OWN_OPTIONS = Set.of("-h", "--help", "-V", "--version");

    private Bursar() {}

    public static void main(String[] arguments) {
        List<String> line = new ArrayList<>(List.of(arguments));
        if (line.isEmpty() || (line.get(0).startsWith("-") && !OWN_OPTIONS.contains(line.get(0)))) {
            line.add(0, "serve");
        }
        int exit = new CommandLine(new Bursar())
                .setParameterExceptionHandler((failure, given) -> fail(describe(failure) + ". See bursar --help.", 2))
                .setExecutionExceptionHandler((failure, command, parsed) -> fail(Failure.explain(failure), 1))
                .execute(line.toArray(String[]::new));
        if (exit != 0) {
            System.exit(exit);
        }
    }

    /** Picocli would repeat all that follows an unknown command, and that may hold a password. */
    private static String describe(CommandLine.ParameterException mistake) {
        return mistake instanceof CommandLine.UnmatchedArgumentException unknown
                ? "There is no command "
                        + StoreOptions.quoteName(unknown.getUnmatched().get(0))
                : String.valueOf(mistake.getMessage());
    }

    private static int fail(String reason, int exit) {
        System.err.println("bursar: " + reason.replaceAll("\\s+", " ").strip());
        return exit;
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"Bursar " + SystemQueries.VERSION};
        }
    }
}
