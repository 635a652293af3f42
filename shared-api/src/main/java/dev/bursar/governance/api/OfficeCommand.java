package dev.bursar.governance.api;

import static dev.bursar.core.api.WhenHalted.RUNS;
import static dev.bursar.core.api.Who.ADMIN;
import static dev.bursar.governance.api.GovernanceRelation.NEW_ADMIN;

import dev.bursar.core.api.Post;
import dev.bursar.core.api.SystemCommand;
import dev.bursar.party.api.PartyId;
import java.time.Instant;

/** Handing over the admin's office, in two steps, or giving it up. */
public sealed interface OfficeCommand extends SystemCommand {
    @Post(path = "/system/transfer-admin", who = ADMIN, whenHalted = RUNS)
    record TransferAdmin(PartyId newAdmin, Instant liveUntil) implements OfficeCommand {}

    @Post(path = "/system/cancel-admin-transfer", who = ADMIN, whenHalted = RUNS)
    record CancelAdminTransfer(PartyId newAdmin) implements OfficeCommand {}

    @Post(path = "/system/accept-admin", relations = NEW_ADMIN, whenHalted = RUNS, inPerson = true)
    record AcceptAdmin() implements OfficeCommand {}

    @Post(path = "/system/renounce-admin", who = ADMIN, whenHalted = RUNS)
    record RenounceAdmin() implements OfficeCommand {}
}
