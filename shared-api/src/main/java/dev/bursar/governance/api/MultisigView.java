package dev.bursar.governance.api;

import dev.bursar.party.api.PartyId;
import java.util.List;
import org.jspecify.annotations.Nullable;

public record MultisigView(
        List<PartyId> owners,
        @Nullable Long threshold,
        @Nullable Long delaySeconds,
        @Nullable Long expirySeconds) {}
