package dev.bursar.ledger.command;

import dev.bursar.ledger.api.AssetId;
import dev.bursar.party.api.PartyId;

/** Money that a party has sent on its way but that has not left. A take-back calls it back before it makes a debt. */
public interface Recallable {
    /** Records the events that return all of it to the party's account. */
    void recall(PartyId party, AssetId asset);
}
