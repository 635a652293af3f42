package dev.bursar.core.api;

/** An event after which a key may authenticate differently, or a party may read more or less. */
public interface ChangesAccess extends Event {}
