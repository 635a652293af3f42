package dev.bursar.governance.api;

import static dev.bursar.core.api.WhenHalted.RUNS;
import static dev.bursar.core.api.Who.ADMIN;

import dev.bursar.core.api.Post;
import dev.bursar.core.api.SystemCommand;

public sealed interface InstallationCommand extends SystemCommand {
    @Post(path = "/system/advance-clock", who = ADMIN, whenHalted = RUNS)
    record AdvanceClock(long seconds) implements InstallationCommand {}
}
