package dev.bursar.party.api;

import dev.bursar.governance.api.RoleId;
import java.util.List;
import org.jspecify.annotations.Nullable;

public record Party(
        PartyId id,
        @Nullable String name,
        List<RoleId> roles,
        @Nullable PartyId agent) {}
