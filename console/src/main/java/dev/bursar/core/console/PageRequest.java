package dev.bursar.core.console;

import dev.bursar.party.api.PartyId;
import dev.bursar.party.command.Credential;
import java.time.ZoneId;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a browser asked for.
 *
 * @param customer the party that an agent works as
 * @param path the address below {@code /console}
 */
public record PageRequest(
        Credential credential, @Nullable PartyId customer, ZoneId zone, String path, Map<String, String> parameters) {
    PageRequest workingAs(PartyId other) {
        return new PageRequest(credential, other, zone, path, parameters);
    }
}
