package dev.bursar.party.api;

import static dev.bursar.core.api.WhenHalted.RUNS;
import static dev.bursar.core.api.Who.ADMIN;
import static dev.bursar.core.api.Who.SAFETY;

import dev.bursar.core.api.Command;
import dev.bursar.core.api.OwnLimit;
import dev.bursar.core.api.Personal;
import dev.bursar.core.api.Post;

/** Stops one party from acting and paying, while everyone else goes on. */
public sealed interface SuspensionCommand extends Command {
    @Post(path = "/parties/{id}/suspend", who = SAFETY, whenHalted = RUNS)
    record SuspendParty(
            PartyId id,

            @OwnLimit @Personal(of = "id", alwaysSealed = true, keptFromSubject = true)
            String reason) implements SuspensionCommand {}

    @Post(path = "/parties/{id}/reinstate", who = ADMIN, whenHalted = RUNS)
    record ReinstateParty(PartyId id) implements SuspensionCommand {}
}
