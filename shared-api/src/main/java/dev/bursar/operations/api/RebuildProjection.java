package dev.bursar.operations.api;

import static dev.bursar.core.api.WhenHalted.RUNS;
import static dev.bursar.core.api.Who.ADMIN;

import dev.bursar.core.api.Post;
import dev.bursar.core.api.SystemCommand;

/** Clears a read model and replays the log into it. It emits no event. */
@Post(path = "/system/rebuild-projection", who = ADMIN, whenHalted = RUNS)
public record RebuildProjection(String name) implements SystemCommand {}
