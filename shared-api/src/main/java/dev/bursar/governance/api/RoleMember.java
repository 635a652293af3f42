package dev.bursar.governance.api;

import dev.bursar.party.api.PartyId;
import org.jspecify.annotations.Nullable;

public record RoleMember(PartyId party, @Nullable Long index) {}
