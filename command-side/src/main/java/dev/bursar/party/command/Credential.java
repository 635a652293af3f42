package dev.bursar.party.command;

import dev.bursar.party.api.KeyId;
import dev.bursar.party.api.PartyId;

/** Which key a request came with. */
public record Credential(PartyId party, KeyId keyId) {}
