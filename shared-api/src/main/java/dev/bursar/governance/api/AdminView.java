package dev.bursar.governance.api;

import dev.bursar.party.api.PartyId;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** The last two are null unless a transfer is live. */
public record AdminView(
        @Nullable PartyId admin,
        @Nullable PartyId newAdmin,
        @Nullable Instant liveUntil) {}
