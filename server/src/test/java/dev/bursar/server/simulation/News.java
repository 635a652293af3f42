package dev.bursar.server.simulation;

import static java.util.Objects.requireNonNull;

import dev.bursar.core.catalog.Json;
import dev.bursar.core.log.LoggedEvent;
import dev.bursar.governance.api.EmergencyEvent;
import dev.bursar.governance.api.Installation;
import dev.bursar.governance.api.InstallationEvent;
import dev.bursar.ledger.api.Reversible;
import dev.bursar.party.api.PartyEvent;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** What the generator has learnt from the events so far. */
final class News {
    private final BankNews bank = new BankNews();
    private Instant now = Installation.SANDBOX_START;
    private long position;
    private long reversible;
    private final Map<String, String> latest = new HashMap<>(Map.of("keyId", "key-0", "nonce", "0"));

    void learn(LoggedEvent event) {
        position = event.position();
        bank.learn(event);
        if (event.data() instanceof Reversible) {
            reversible = position;
        } else if (event.data() instanceof InstallationEvent.ClockAdvanced advanced) {
            now = advanced.now();
        } else if (event.data() instanceof PartyEvent || event.data() instanceof EmergencyEvent) {
            JsonNode data = Json.MAPPER.valueToTree(event.data());
            latest.replaceAll(
                    (field, known) -> data.hasNonNull(field) ? data.get(field).asString() : known);
        }
    }

    /** Whether later commands depend on this one's events, and so belong in another batch. */
    static boolean comesOf(Order order) {
        return Stream.of("/advance-clock", "/issue-key", "/initiate-emergency-withdrawal")
                .anyMatch(order.path()::endsWith);
    }

    BankNews bank() {
        return bank;
    }

    Instant now() {
        return now;
    }

    long position() {
        return position;
    }

    /** The position of the last event that can be reversed. */
    long reversible() {
        return reversible;
    }

    String latest(String field) {
        return requireNonNull(latest.get(field), field);
    }
}
