package dev.bursar.tipjar.api;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Event;
import dev.bursar.core.api.EventType;
import dev.bursar.core.api.Opens;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.ledger.api.MovesMoney;
import dev.bursar.ledger.api.Posting;
import dev.bursar.party.api.PartyId;
import java.util.List;

/** An event moves money by carrying its postings. */
public sealed interface JarEvent extends Event {
    @EventType("jar_opened")
    record JarOpened(PartyId keeper, AssetId asset) implements JarEvent, Opens {}

    @EventType("jar_tipped")
    record JarTipped(AssetId asset, Amount amount, List<Posting> postings) implements JarEvent, MovesMoney {}

    @EventType("jar_emptied")
    record JarEmptied(AssetId asset, Amount amount, List<Posting> postings) implements JarEvent, MovesMoney {}
}
