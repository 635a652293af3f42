package dev.bursar.offering.api;

import static dev.bursar.core.api.Who.ANYONE;
import static dev.bursar.core.api.Who.SAFETY;
import static dev.bursar.offering.api.OfferingRelation.ISSUER;

import dev.bursar.core.api.Post;
import dev.bursar.core.api.Required;
import dev.bursar.party.api.PartyId;
import org.jspecify.annotations.Nullable;

/** Who runs the offering, and whether it runs. */
public sealed interface ControlCommand extends OfferingCommand {
    @Post(path = "/offerings/{id}/set-delegate", relations = ISSUER)
    record SetDelegate(OfferingId id, @Required @Nullable PartyId delegate) implements ControlCommand {}

    @Post(path = "/offerings/{id}/propose-issuer-transfer", relations = ISSUER)
    record ProposeIssuerTransfer(OfferingId id, PartyId newIssuer) implements ControlCommand, WorksWhilePaused {}

    @Post(path = "/offerings/{id}/accept-issuer-transfer", who = ANYONE)
    record AcceptIssuerTransfer(OfferingId id) implements ControlCommand, WorksWhilePaused {}

    @Post(path = "/offerings/{id}/cancel-issuer-transfer", relations = ISSUER)
    record CancelIssuerTransfer(OfferingId id) implements ControlCommand, WorksWhilePaused {}

    @Post(path = "/offerings/{id}/pause", relations = ISSUER, who = SAFETY)
    record PauseOffering(OfferingId id) implements ControlCommand, WorksWhilePaused {}

    @Post(path = "/offerings/{id}/unpause", relations = ISSUER, who = SAFETY)
    record UnpauseOffering(OfferingId id) implements ControlCommand, WorksWhilePaused {}
}
