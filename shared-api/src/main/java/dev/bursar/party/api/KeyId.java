package dev.bursar.party.api;

import dev.bursar.core.api.Id;

/** The public name of a key. It is no secret. */
public record KeyId(String value) implements Id {}
