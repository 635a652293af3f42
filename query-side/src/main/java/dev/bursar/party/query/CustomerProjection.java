package dev.bursar.party.query;

import dev.bursar.core.log.Stamp;
import dev.bursar.core.query.table.CustomerRow;
import dev.bursar.core.query.table.Rows;
import dev.bursar.governance.api.InstallationEvent;
import dev.bursar.party.api.Party;
import dev.bursar.party.api.PartyId;
import java.util.stream.Stream;
import org.axonframework.config.ProcessingGroup;
import org.axonframework.eventhandling.EventHandler;
import org.springframework.stereotype.Component;

/** Keeps the parties that their agents read for: those that hold no power and are not suspended. */
@Component
@ProcessingGroup(PartyReadModel.NAME)
final class CustomerProjection {
    private final Rows rows;

    CustomerProjection(Rows rows) {
        this.rows = rows;
    }

    @EventHandler
    void on(InstallationEvent event, Stamp stamp) {
        SeatsRow before = SeatsRow.read(rows);
        SeatsRow after = new SeatsRow(before.id(), before.state().after(event, stamp.time()));
        rows.put(after);
        Stream.concat(before.holders(), after.holders())
                .flatMap(holder -> Stream.ofNullable(rows.find(PartyRow.class, holder)))
                .forEach(row -> review(row.view()));
    }

    void review(Party party) {
        PartyId agent = party.agent();
        if (agent == null
                || party.suspended()
                || !party.roles().isEmpty()
                || SeatsRow.read(rows).holders().anyMatch(party.id()::equals)) {
            rows.remove(CustomerRow.class, party.id());
        } else {
            rows.put(new CustomerRow(party.id(), agent));
        }
    }
}
