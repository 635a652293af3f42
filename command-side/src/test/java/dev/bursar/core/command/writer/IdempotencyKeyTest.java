package dev.bursar.core.command.writer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.party.api.PartyId;
import org.junit.jupiter.api.Test;

class IdempotencyKeyTest {
    @Test
    void theStoredDigestsNeverChange() {
        IdempotencyKey key = IdempotencyKey.of(new PartyId("ada"), "order 7", () -> "meaning");

        assertThat(key.row().text()).isEqualTo(" tQXqW/Du/ZDXlGEWEwCM");
        assertThat(key.fingerprint()).isEqualTo("5Am/xv55jC76r6fMkbnFtQ");
    }
}
