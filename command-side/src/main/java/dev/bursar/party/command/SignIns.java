package dev.bursar.party.command;

import dev.bursar.core.command.Journal;
import dev.bursar.party.api.PartyEvent.KeyRevoked;
import dev.bursar.party.api.PartyId;
import dev.bursar.privacy.command.Belongings;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** An erased party's keys and linked identities end. */
@Component
@Order(1)
record SignIns(Keys keys, Identities identities, Journal journal) implements Belongings {
    @Override
    public void end(PartyId party) {
        keys.unrevoked(party).forEach(key -> journal.record(party, new KeyRevoked(party, key)));
        identities.of(party).forEach(link -> identities.unlink(party, link.id(), journal));
    }
}
