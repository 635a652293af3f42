package dev.bursar.party.query;

import dev.bursar.governance.api.RoleId;
import dev.bursar.party.api.PartyId;
import java.util.List;
import org.jspecify.annotations.Nullable;

record Party(
        PartyId id,
        @Nullable String name,
        List<RoleId> roles,
        @Nullable PartyId agent) {}
