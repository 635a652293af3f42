package dev.bursar.core.command.writer;

import com.fasterxml.jackson.annotation.JsonFormat;
import dev.bursar.core.api.HoldsSecret;
import dev.bursar.core.api.Problem;
import org.jspecify.annotations.Nullable;

/**
 * How one command ended. Idempotency records store it as an array, so a new component may only go last.
 *
 * @param position the log's, after the command; its events are the last {@code eventCount} up to there
 */
@JsonFormat(shape = JsonFormat.Shape.ARRAY)
public record Outcome(
        int status,
        @Nullable String id,
        long position,
        int eventCount,
        @Nullable Object result,
        @Nullable Problem problem) {
    static Outcome refused(Problem problem) {
        return new Outcome(problem.status(), null, 0, 0, null, problem);
    }

    Outcome withoutSecret() {
        return result instanceof HoldsSecret secret
                ? new Outcome(status, id, position, eventCount, secret.withoutSecret(), problem)
                : this;
    }
}
