package dev.bursar.party.api;

import dev.bursar.core.api.Id;

/** The name of a link between a party and an identity at a provider. It tells nothing of that identity. */
public record LinkId(String value) implements Id {}
