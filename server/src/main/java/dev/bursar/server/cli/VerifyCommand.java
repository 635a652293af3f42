package dev.bursar.server.cli;

import dev.bursar.server.audit.Verdict;
import dev.bursar.server.audit.Verdict.Finding;
import dev.bursar.server.audit.Verifier;
import dev.bursar.server.store.SqlStore;
import dev.bursar.server.support.Failure;
import picocli.CommandLine;

@CommandLine.Command(
        name = "verify",
        description = "Checks a stopped store's hash chain, balances and contracts against its log.",
        footer = StoreOptions.HELP)
final class VerifyCommand extends StoreOptions implements Runnable {
    @Override
    public void run() {
        Verdict verdict = with(Verifier.class, (verifier, settings, progress) -> {
            try (SqlStore store = SqlStore.openExisting(settings)) {
                return verifier.verify(store, progress);
            }
        });
        if (!verdict.ok()) {
            verdict.problems().forEach(problem -> System.out.println(describe(problem)));
            throw new Failure("Verification failed, first in "
                    + describe(verdict.problems().get(0)));
        }
        System.out.println(
                "The chain, the balances and the contracts are sound up to position " + verdict.position() + ".");
    }

    private static String describe(Finding problem) {
        String place = problem.position() != null ? "position " + problem.position() : "account " + problem.account();
        return problem.check() + " at " + place + ": " + problem.detail();
    }
}
