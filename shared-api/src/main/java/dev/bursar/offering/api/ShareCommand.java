package dev.bursar.offering.api;

import static dev.bursar.offering.api.OfferingRelation.DELEGATE;
import static dev.bursar.offering.api.OfferingRelation.ISSUER;

import dev.bursar.core.api.Bps;
import dev.bursar.core.api.Post;
import dev.bursar.party.api.PartyId;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Who holds how much. */
public sealed interface ShareCommand extends OfferingCommand {
    @Post(
            path = "/offerings/{id}/set-holder-shares",
            relations = {ISSUER, DELEGATE})
    record SetHolderShares(OfferingId id, List<Share> shares) implements ShareCommand {}

    @Post(
            path = "/offerings/{id}/set-holder-share",
            relations = {ISSUER, DELEGATE})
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
