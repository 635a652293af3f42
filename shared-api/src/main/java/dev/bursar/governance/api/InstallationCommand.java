package dev.bursar.governance.api;

import static dev.bursar.core.api.WhenHalted.RUNS;
import static dev.bursar.core.api.Who.ADMIN;
import static dev.bursar.core.api.Who.SAFETY;

import dev.bursar.core.api.Post;
import dev.bursar.core.api.SystemCommand;

public sealed interface InstallationCommand extends SystemCommand {
    @Post(path = "/system/advance-clock", who = ADMIN, whenHalted = RUNS, sparesMultisig = true)
    record AdvanceClock(long seconds) implements InstallationCommand {}

    /** No proposal can run while the log is ahead of the clock, so the admin's key must be enough. */
    @Post(path = "/system/reset-clock", who = ADMIN, whenHalted = RUNS, sparesMultisig = true)
    record ResetClock(String reason) implements InstallationCommand {}

    @Post(path = "/system/pause", who = SAFETY, whenHalted = RUNS)
    record PauseSystem() implements InstallationCommand {}

    @Post(path = "/system/unpause", who = SAFETY, whenHalted = RUNS)
    record UnpauseSystem() implements InstallationCommand {}

    @Post(path = "/system/freeze", who = ADMIN, whenHalted = RUNS)
    record FreezeSystem() implements InstallationCommand {}

    @Post(path = "/system/unfreeze", who = ADMIN, whenHalted = RUNS)
    record UnfreezeSystem() implements InstallationCommand {}
}
