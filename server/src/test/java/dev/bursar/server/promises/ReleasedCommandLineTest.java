package dev.bursar.server.promises;

import dev.bursar.server.cli.Bursar;
import dev.bursar.server.support.OwnOptions;
import java.io.IOException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** Options, commands and flags may be added, but a script written for a release must still run. */
class ReleasedCommandLineTest {
    @Test
    void nothingThatWasReleasedIsGone() throws IOException {
        Stream<String> options = OwnOptions.ALL.stream().map(name -> "--" + name);

        Released.assertKept(
                "command-line",
                Stream.concat(options, usesOf(new CommandLine(Bursar.class))).toList());
    }

    /** The command with all that it requires, each of its flags, and the same for its subcommands. */
    private static Stream<String> usesOf(CommandLine command) {
        CommandSpec spec = command.getCommandSpec();
        String shortest = spec.args().stream()
                .filter(argument -> argument.required())
                .map(argument -> ' ' + argument.paramLabel())
                .collect(Collectors.joining("", spec.qualifiedName(), ""));
        Stream<String> flags = spec.optionsMap().keySet().stream().map(flag -> spec.qualifiedName() + ' ' + flag);
        Stream<String> below = command.getSubcommands().values().stream().flatMap(ReleasedCommandLineTest::usesOf);
        return Stream.concat(Stream.of(shortest), Stream.concat(flags, below));
    }
}
