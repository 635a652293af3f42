package dev.bursar.party.api;

/** How many customers went to the other agent, and whether any are left. */
public record Reassignment(long moved, boolean more) {}
