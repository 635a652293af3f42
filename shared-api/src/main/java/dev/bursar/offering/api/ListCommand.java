package dev.bursar.offering.api;

import static dev.bursar.core.api.Who.ISSUER;

import dev.bursar.core.api.Post;
import dev.bursar.party.api.PartyId;

/** Who is barred from claiming. */
public sealed interface ListCommand extends OfferingCommand {
    @Post(path = "/offerings/{id}/blacklist-add", who = ISSUER)
    record AddToBlacklist(OfferingId id, PartyId investor) implements ListCommand {}

    @Post(path = "/offerings/{id}/blacklist-remove", who = ISSUER)
    record RemoveFromBlacklist(OfferingId id, PartyId investor) implements ListCommand {}

    @Post(path = "/offerings/{id}/whitelist-add", who = ISSUER)
    record AddToWhitelist(OfferingId id, PartyId investor) implements ListCommand {}

    @Post(path = "/offerings/{id}/whitelist-remove", who = ISSUER)
    record RemoveFromWhitelist(OfferingId id, PartyId investor) implements ListCommand {}
}
