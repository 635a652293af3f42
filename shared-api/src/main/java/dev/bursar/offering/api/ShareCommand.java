package dev.bursar.offering.api;

import static dev.bursar.core.api.Who.DELEGATE;
import static dev.bursar.core.api.Who.ISSUER;

import dev.bursar.core.api.Bps;
import dev.bursar.core.api.Post;
import dev.bursar.party.api.PartyId;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Who holds how much. */
public sealed interface ShareCommand extends OfferingCommand {
    @Post(
            path = "/offerings/{id}/set-holder-shares",
            who = {ISSUER, DELEGATE})
    record SetHolderShares(OfferingId id, List<Share> shares) implements ShareCommand {}

    @Post(
            path = "/offerings/{id}/set-holder-share",
            who = {ISSUER, DELEGATE})
    record SetHolderShare(
            OfferingId id,
            PartyId holder,
            @Nullable Bps shareBps,
            @Nullable Long units) implements ShareCommand {
        public SetHolderShare {
            Share.requireOneMeasure(holder, shareBps, units);
        }
    }
}
