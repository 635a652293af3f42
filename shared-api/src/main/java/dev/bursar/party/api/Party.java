package dev.bursar.party.api;

import dev.bursar.core.api.Personal;
import dev.bursar.governance.api.RoleId;
import java.util.List;
import org.jspecify.annotations.Nullable;

public record Party(
        PartyId id,
        @Personal @Nullable String name,
        List<RoleId> roles,
        @Nullable PartyId agent,
        boolean erased,
        boolean suspended,
        String paymentReference) {}
