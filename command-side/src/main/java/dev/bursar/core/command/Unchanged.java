package dev.bursar.core.command;

import dev.bursar.core.api.Target;

/** A create's answer when its target already exists just as described, perhaps under another id. */
public record Unchanged(Target existing) {}
