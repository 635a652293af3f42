package dev.bursar.server.imports;

import dev.bursar.core.api.Problem;
import dev.bursar.core.command.writer.Outcome;
import dev.bursar.core.command.writer.Review;
import java.util.Set;

/** Reviews a recipe's probes: a refusal for anything but their own nonsense is a refusal of the whole import. */
final class Admission implements Review {
    private static final Set<String> NONSENSE =
            Set.of("InvalidValue", "InvalidAmount", "InvalidPeriodId", "AssetNotFound", "AlreadyExists");

    @Override
    public boolean note(int step, Outcome outcome) {
        Problem problem = outcome.problem();
        if (problem != null && !NONSENSE.contains(problem.code())) {
            throw Plan.refusal(problem);
        }
        return true;
    }

    @Override
    public Object conclude(long position) {
        return position;
    }
}
