package dev.bursar.hold.query;

import dev.bursar.core.api.Event;
import dev.bursar.core.log.Ignores;
import dev.bursar.core.log.Stamp;
import dev.bursar.core.query.table.Table;
import dev.bursar.feed.query.Audience;
import dev.bursar.feed.query.Readership;
import dev.bursar.hold.api.HoldEvent;
import dev.bursar.hold.api.HoldEvent.HoldPlaced;
import dev.bursar.party.api.PartyId;
import java.util.List;
import org.springframework.stereotype.Component;

/** Both parties read all of a hold's events. They are admitted event by event: a group for each hold would slow the feed of a party that has many. */
@Component
@Ignores({HoldEvent.HoldCaptured.class, HoldEvent.HoldReleased.class
}) // They need no more than every event of a hold gets.
final class HoldAudience implements Audience {
    @Table(name = "feed_hold_parties", key = "source")
    record HoldReadersRow(String source, PartyId payer, PartyId payee) {}

    @Override
    public List<Class<?>> tables() {
        return List.of(HoldReadersRow.class);
    }

    @Override
    public void on(Event event, Stamp stamp, Readership readers) {
        if (event instanceof HoldPlaced hold) {
            readers.rows().put(new HoldReadersRow(stamp.source(), hold.payer(), hold.to()));
        } else if (event instanceof HoldEvent) {
            HoldReadersRow parties = readers.rows().get(HoldReadersRow.class, stamp.source());
            readers.admit(parties.payer());
            readers.admit(parties.payee());
        }
    }
}
