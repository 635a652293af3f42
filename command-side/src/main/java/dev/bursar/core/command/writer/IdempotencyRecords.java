package dev.bursar.core.command.writer;

import static dev.bursar.core.api.CommonError.IdempotencyKeyReused;
import static dev.bursar.core.api.Refusal.require;

import com.fasterxml.jackson.annotation.JsonFormat;
import dev.bursar.core.command.index.Index;
import dev.bursar.core.command.index.Indexes;
import dev.bursar.core.command.index.Key;
import dev.bursar.party.api.PartyId;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** What each idempotency key was first answered, kept for good. */
@Component
final class IdempotencyRecords {
    @JsonFormat(shape = JsonFormat.Shape.ARRAY)
    record Answered(String fingerprint, long position, List<Outcome> outcomes) {
        /** The first release stored fingerprints without a salt. */
        boolean isFor(PartyId party, IdempotencyKey sent) {
            return fingerprint.equals(sent.saltedFor(party, position)) || fingerprint.equals(sent.fingerprint());
        }
    }

    private final Index<Answered> answers;

    IdempotencyRecords(Indexes indexes) {
        answers = indexes.privateIndex("once", Answered.class);
    }

    void expect(PartyId party, @Nullable IdempotencyKey idempotency) {
        if (idempotency != null) {
            answers.expect(Key.of(party, idempotency.key()));
            answers.expect(Key.of(party, idempotency.quoted()));
        }
    }

    @Nullable
    Answered find(PartyId party, @Nullable IdempotencyKey idempotency) {
        if (idempotency == null) {
            return null;
        }
        Answered answered = answers.find(Key.of(party, idempotency.key()));
        if (answered == null || !answered.isFor(party, idempotency)) {
            Answered inQuotes = answers.find(Key.of(party, idempotency.quoted()));
            answered = inQuotes == null ? answered : inQuotes;
        }
        require(
                answered == null || answered.isFor(party, idempotency),
                IdempotencyKeyReused,
                "This idempotency key was first sent with another path, acting party or body. Use a new key.");
        return answered;
    }

    void keep(PartyId party, @Nullable IdempotencyKey idempotency, long position, List<Outcome> outcomes) {
        if (idempotency != null) {
            answers.put(
                    Key.of(party, idempotency.key()),
                    new Answered(
                            idempotency.saltedFor(party, position),
                            position,
                            outcomes.stream().map(Outcome::withoutSecret).toList()));
        }
    }
}
