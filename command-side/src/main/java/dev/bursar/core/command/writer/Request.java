package dev.bursar.core.command.writer;

import static dev.bursar.core.api.WhenHalted.RUNS;
import static java.util.stream.Collectors.joining;

import dev.bursar.core.log.Sha256;
import dev.bursar.party.command.Credential;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one caller hands the writer. A lone command is a request of one step that is not atomic.
 *
 * @param idempotency the key of a batch as a whole
 */
public record Request(
        Credential credential,
        List<Step> steps,
        boolean atomic,
        boolean dryRun,
        @Nullable IdempotencyKey idempotency,
        @Nullable Review review) {
    /** An atomic request whose one outcome is what the review concludes. */
    public static Request reviewed(
            Credential credential,
            List<Step> steps,
            boolean dryRun,
            @Nullable IdempotencyKey idempotency,
            Review review) {
        return new Request(credential, steps, true, dryRun, idempotency, review);
    }

    public static Request of(Credential credential, Step step, boolean dryRun) {
        return new Request(credential, List.of(step), false, dryRun, null, null);
    }

    public static Request batch(
            Credential credential, List<Step> steps, boolean atomic, boolean dryRun, @Nullable String idempotencyKey) {
        IdempotencyKey idempotency = IdempotencyKey.of(
                credential.party(),
                idempotencyKey,
                () -> steps.stream().map(Request::digest).collect(joining("", "/batch " + atomic, "")));
        return new Request(credential, steps, atomic, dryRun, idempotency, null);
    }

    /** Whether all of it is governance, keys or operations, which must get through when little else does. */
    public boolean runsWhenHalted() {
        return steps.stream()
                .allMatch(step -> step instanceof Step.Run run
                        && run.match().route().post().whenHalted() == RUNS);
    }

    private static String digest(Step step) {
        IdempotencyKey own = step instanceof Step.Run run ? run.idempotency() : null;
        return Sha256.hex(own == null ? step.meaning() : own.fingerprint() + own.key());
    }
}
