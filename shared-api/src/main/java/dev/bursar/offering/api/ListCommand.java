package dev.bursar.offering.api;

import static dev.bursar.offering.api.OfferingRelation.ISSUER;

import dev.bursar.core.api.Post;
import dev.bursar.party.api.PartyId;

/** Who is barred from claiming. */
public sealed interface ListCommand extends OfferingCommand {
    @Post(path = "/offerings/{id}/blacklist-add", relations = ISSUER)
    record AddToBlacklist(OfferingId id, PartyId investor) implements ListCommand {}

    @Post(path = "/offerings/{id}/blacklist-remove", relations = ISSUER)
    record RemoveFromBlacklist(OfferingId id, PartyId investor) implements ListCommand {}

    @Post(path = "/offerings/{id}/whitelist-add", relations = ISSUER)
    record AddToWhitelist(OfferingId id, PartyId investor) implements ListCommand {}

    @Post(path = "/offerings/{id}/whitelist-remove", relations = ISSUER)
    record RemoveFromWhitelist(OfferingId id, PartyId investor) implements ListCommand {}
}
