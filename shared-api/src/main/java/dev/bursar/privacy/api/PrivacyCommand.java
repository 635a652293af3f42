package dev.bursar.privacy.api;

import dev.bursar.core.api.Command;
import dev.bursar.core.api.Post;
import dev.bursar.core.api.SystemCommand;
import dev.bursar.core.api.WhenHalted;
import dev.bursar.core.api.Who;
import dev.bursar.party.api.PartyId;

public sealed interface PrivacyCommand extends Command {
    @Post(path = "/system/seal-personal-data", who = Who.ADMIN, whenHalted = WhenHalted.RUNS)
    record SealPersonalData() implements PrivacyCommand, SystemCommand {}

    @Post(path = "/parties/{id}/erase", who = Who.ADMIN, result = Erasure.class)
    record EraseParty(PartyId id, String reason) implements PrivacyCommand {}
}
