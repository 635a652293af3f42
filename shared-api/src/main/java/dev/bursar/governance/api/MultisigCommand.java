package dev.bursar.governance.api;

import static dev.bursar.core.api.WhenHalted.RUNS;
import static dev.bursar.core.api.Who.ADMIN;

import dev.bursar.core.api.Default;
import dev.bursar.core.api.Post;
import dev.bursar.core.api.SystemCommand;
import dev.bursar.party.api.PartyId;
import java.util.List;

/** Once the multisig exists, the admin's key alone sends none of these, so it changes only by its own proposals. */
public sealed interface MultisigCommand extends SystemCommand {
    @Post(path = "/system/init-multisig", who = ADMIN, whenHalted = RUNS)
    record InitMultisig(
            List<PartyId> owners,
            long threshold,
            @Default("86400") long delaySeconds,
            @Default("604800") long expirySeconds)
            implements MultisigCommand {}

    @Post(path = "/system/add-owner", who = ADMIN, whenHalted = RUNS)
    record AddOwner(PartyId owner) implements MultisigCommand {}

    @Post(path = "/system/remove-owner", who = ADMIN, whenHalted = RUNS)
    record RemoveOwner(PartyId owner) implements MultisigCommand {}

    @Post(path = "/system/rotate-owner", who = ADMIN, whenHalted = RUNS)
    record RotateOwner(PartyId oldOwner, PartyId newOwner) implements MultisigCommand {}

    @Post(path = "/system/set-threshold", who = ADMIN, whenHalted = RUNS)
    record SetMultisigThreshold(long threshold) implements MultisigCommand {}

    @Post(path = "/system/set-multisig-timing", who = ADMIN, whenHalted = RUNS)
    record SetMultisigTiming(long delaySeconds, long expirySeconds) implements MultisigCommand {}
}
