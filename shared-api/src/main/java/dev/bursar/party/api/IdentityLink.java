package dev.bursar.party.api;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A link that stands. It has an agent if one made it, and then rests on that agency. */
public record IdentityLink(
        LinkId linkId,
        String issuer,
        PartyId linkedBy,
        Instant linkedAt,
        @Nullable PartyId agent) {}
