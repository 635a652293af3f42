package dev.bursar.party.query;

import dev.bursar.core.query.table.Table;
import dev.bursar.party.api.Party;
import dev.bursar.party.api.PartyId;
import org.jspecify.annotations.Nullable;

@Table(
        name = "party",
        key = "id",
        indexes = {"position", "agent, position"})
record PartyRow(PartyId id, long position, @Nullable PartyId agent, Party view) {
    static PartyRow of(long position, Party view) {
        return new PartyRow(view.id(), position, view.agent(), view);
    }
}
