package dev.bursar.loan.api;

import dev.bursar.core.api.Event;
import dev.bursar.loan.api.LoanEvent.LoanDefaulted;
import dev.bursar.loan.api.LoanEvent.LoanRepaid;
import dev.bursar.loan.api.LoanEvent.VouchCreated;
import dev.bursar.loan.api.LoanEvent.VouchResolved;
import dev.bursar.loan.api.ReputationEvent.PartyBanned;
import dev.bursar.loan.api.ReputationEvent.PartyUnbanned;
import dev.bursar.loan.api.ReputationEvent.StarsAdded;
import dev.bursar.loan.api.ReputationEvent.StarsSet;
import dev.bursar.loan.api.ReputationEvent.StarsSlashed;
import dev.bursar.party.api.PartyId;

/**
 * A party's standing in every pool.
 *
 * @param stars the free ones
 */
public record Reputation(
        PartyId party,
        long stars,
        long stakedStars,
        boolean banned,
        long loansRepaid,
        long loansDefaulted,
        long vouchesFulfilled,
        long vouchesDefaulted) {
    public static final long FIRST_STARS = 7;

    static Reputation fresh(PartyId party) {
        return new Reputation(party, FIRST_STARS, 0, false, 0, 0, 0, 0);
    }

    /** After an event of its own, of a loan that it took, or of a vouch that it gave. */
    Reputation after(Event event) {
        Vouch.VouchStatus resolved = event instanceof VouchResolved e ? e.status() : null;
        return new Reputation(
                party,
                starsAfter(event),
                stakedStars
                        + (event instanceof VouchCreated e ? e.stars() : 0)
                        - (event instanceof VouchResolved e ? e.stars() : 0),
                event instanceof PartyBanned || (banned && !(event instanceof PartyUnbanned)),
                loansRepaid + (event instanceof LoanRepaid ? 1 : 0),
                loansDefaulted + (event instanceof LoanDefaulted ? 1 : 0),
                vouchesFulfilled + (resolved == Vouch.VouchStatus.Fulfilled ? 1 : 0),
                vouchesDefaulted + (resolved == Vouch.VouchStatus.Defaulted ? 1 : 0));
    }

    public boolean canVouch(PoolSettings settings) {
        return !banned && stars >= settings.minStarsToVouch();
    }

    private long starsAfter(Event event) {
        if (event instanceof StarsSet e) {
            return e.stars();
        }
        if (event instanceof PartyUnbanned e) {
            return e.stars();
        }
        if (event instanceof StarsAdded e) {
            return stars + e.stars();
        }
        if (event instanceof StarsSlashed e) {
            return stars - e.stars();
        }
        if (event instanceof VouchCreated e) {
            return stars - e.stars();
        }
        return event instanceof VouchResolved e && e.status() != Vouch.VouchStatus.Defaulted
                ? stars + e.stars() + e.boost()
                : stars;
    }
}
