package dev.bursar.governance.api;

import dev.bursar.party.api.PartyId;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

public record SystemStatus(
        String version,
        boolean sandbox,
        Instant now,
        long position,
        @Nullable PartyId admin,
        boolean paused,
        boolean frozen,
        boolean sealing) {}
