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

/** What each idempotency key was first answered, kept for good. */
final class Receipts {
    @JsonFormat(shape = JsonFormat.Shape.ARRAY)
    record Receipt(String fingerprint, long position, List<Outcome> outcomes) {}

    private final Index<Receipt> receipts;

    Receipts(Indexes indexes) {
        receipts = indexes.privateIndex("once", Receipt.class);
    }

    void expect(PartyId party, @Nullable Once once) {
        if (once != null) {
            receipts.expect(Key.of(party, once.key()));
        }
    }

    @Nullable
    Receipt find(PartyId party, @Nullable Once once) {
        if (once == null) {
            return null;
        }
        Receipt receipt = receipts.find(Key.of(party, once.key()));
        require(
                receipt == null || receipt.fingerprint().equals(once.fingerprint()),
                IdempotencyKeyReused,
                "This idempotency key was first sent with another path, acting party or body. Use a new key.");
        return receipt;
    }

    void keep(PartyId party, @Nullable Once once, long position, List<Outcome> outcomes) {
        if (once != null) {
            receipts.put(
                    Key.of(party, once.key()),
                    new Receipt(
                            once.fingerprint(),
                            position,
                            outcomes.stream().map(Outcome::withoutSecret).toList()));
        }
    }
}
