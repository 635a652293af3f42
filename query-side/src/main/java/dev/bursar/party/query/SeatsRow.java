package dev.bursar.party.query;

import static java.util.Objects.requireNonNullElse;

import dev.bursar.core.api.SystemId;
import dev.bursar.core.query.table.Table;
import dev.bursar.core.query.table.Tables;
import dev.bursar.governance.api.Installation;
import dev.bursar.party.api.PartyId;
import java.util.stream.Stream;

/** This read model's own copy of the installation, for who is the admin and who owns the multisig. */
@Table(name = "party_seats", key = "id")
record SeatsRow(SystemId id, Installation state) {
    static SeatsRow read(Tables tables) {
        return requireNonNullElse(
                tables.find(SeatsRow.class, SystemId.INSTANCE), new SeatsRow(SystemId.INSTANCE, Installation.NEW));
    }

    Stream<PartyId> holders() {
        return Stream.concat(
                Stream.ofNullable(state.admin()),
                Stream.ofNullable(state.multisig()).flatMap(multisig -> multisig.owners().stream()));
    }
}
