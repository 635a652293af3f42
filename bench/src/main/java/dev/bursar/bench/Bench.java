package dev.bursar.bench;

import dev.bursar.bench.bank.BankCommand;
import dev.bursar.bench.console.ConsoleCommand;
import dev.bursar.bench.deducts.BooksCommand;
import dev.bursar.bench.deducts.DeductsCommand;
import dev.bursar.bench.deducts.GrowthCommand;
import dev.bursar.bench.deducts.ProofsCommand;
import dev.bursar.bench.invoices.InvoicesCommand;
import dev.bursar.bench.loans.LoansCommand;
import dev.bursar.bench.offerings.OfferingsCommand;
import dev.bursar.bench.vaults.VaultsCommand;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The command line. Results go to standard output and progress to standard error. */
@Command(
        name = "bench",
        description = "Measures Bursar's jar over HTTP, on stores that it starts itself.",
        subcommands = {
            DeductsCommand.class,
            GrowthCommand.class,
            ProofsCommand.class,
            BooksCommand.class,
            OfferingsCommand.class,
            VaultsCommand.class,
            InvoicesCommand.class,
            LoansCommand.class,
            BankCommand.class,
            ConsoleCommand.class
        },
        showDefaultValues = true,
        scope = ScopeType.INHERIT)
public final class Bench {

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    private Bench() {}

    public static void main(String[] args) {
        System.exit(new CommandLine(new Bench())
                .registerConverter(int.class, new Positive())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExecutionExceptionHandler(Bench::explain)
                .execute(args.length == 0 ? new String[] {"deducts"} : args));
    }

    private static int explain(Exception failure, CommandLine command, CommandLine.ParseResult parsed)
            throws Exception {
        if (!(failure instanceof BenchFailure)) {
            throw failure;
        }
        command.getErr().println("bench: " + failure.getMessage());
        return CommandLine.ExitCode.SOFTWARE;
    }
}
