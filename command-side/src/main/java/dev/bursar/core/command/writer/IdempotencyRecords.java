package dev.bursar.core.command.writer;

import static dev.bursar.core.api.CommonError.IdempotencyKeyReused;
import static dev.bursar.core.api.Refusal.require;

import com.fasterxml.jackson.annotation.JsonFormat;
import dev.bursar.core.command.index.Index;
import dev.bursar.core.command.index.Indexes;
import dev.bursar.core.command.index.Key;
import dev.bursar.core.command.index.Workspace;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** What each idempotency key was first answered, kept for good. */
@Component
final class IdempotencyRecords {
    @JsonFormat(shape = JsonFormat.Shape.ARRAY)
    record Answered(String fingerprint, long position, List<Outcome> outcomes) {
        /** The first release stored fingerprints without a salt. */
        boolean isFor(IdempotencyKey sent) {
            return fingerprint.equals(sent.saltedFor(position)) || fingerprint.equals(sent.fingerprint());
        }
    }

    private final Index<Answered> answers;

    /** The first release's, by the sender and the key itself. Nothing adds to them. */
    private final Index<Answered> released;

    IdempotencyRecords(Indexes indexes) {
        // With a longer name, PostgreSQL's index would take 8 bytes more for each key.
        answers = indexes.privateIndex("ik", Answered.class);
        released = indexes.privateIndex("once", Answered.class);
    }

    void expect(@Nullable IdempotencyKey idempotency) {
        if (idempotency == null) {
            return;
        }
        answers.expect(idempotency.row());
        if (anyReleased()) {
            released.expect(Key.of(idempotency.sender(), idempotency.key()));
            released.expect(Key.of(idempotency.sender(), idempotency.quoted()));
        }
    }

    @Nullable
    Answered find(@Nullable IdempotencyKey idempotency) {
        if (idempotency == null) {
            return null;
        }
        Answered answered = answers.find(idempotency.row());
        if (answered == null && anyReleased()) {
            answered = findReleased(idempotency);
        }
        require(
                answered == null || answered.isFor(idempotency),
                IdempotencyKeyReused,
                "This idempotency key was first sent with another path, acting party or body. Use a new key.");
        return answered;
    }

    void keep(@Nullable IdempotencyKey idempotency, long position, List<Outcome> outcomes) {
        if (idempotency != null) {
            List<Outcome> kept = new ArrayList<>(outcomes);
            kept.replaceAll(Outcome::withoutSecret);
            answers.put(idempotency.row(), new Answered(idempotency.saltedFor(position), position, kept));
        }
    }

    private @Nullable Answered findReleased(IdempotencyKey idempotency) {
        Answered plain = released.find(Key.of(idempotency.sender(), idempotency.key()));
        if (plain != null && plain.isFor(idempotency)) {
            return plain;
        }
        Answered inQuotes = released.find(Key.of(idempotency.sender(), idempotency.quoted()));
        return inQuotes == null ? plain : inQuotes;
    }

    private boolean anyReleased() {
        return Workspace.current().partOf(this, () -> released.first(Key.NONE).isPresent());
    }
}
