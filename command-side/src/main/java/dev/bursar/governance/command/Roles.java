package dev.bursar.governance.command;

import dev.bursar.core.api.Event;
import dev.bursar.core.command.index.Index;
import dev.bursar.core.command.index.Indexer;
import dev.bursar.core.command.index.Indexes;
import dev.bursar.core.command.index.Key;
import dev.bursar.core.log.Stamp;
import dev.bursar.governance.api.RoleEvent.RoleGranted;
import dev.bursar.governance.api.RoleEvent.RoleRevoked;
import dev.bursar.governance.api.RoleId;
import dev.bursar.party.api.PartyId;

/** Who holds which role. */
public final class Roles implements Indexer {
    private final Index<Boolean> members;

    Roles(Indexes indexes) {
        members = indexes.index("role-member", Boolean.class);
    }

    public boolean isHeld(RoleId role, PartyId party) {
        return members.has(Key.of(role, party));
    }

    void expect(RoleId role, PartyId party) {
        members.expect(Key.of(role, party));
    }

    @Override
    public void on(Event event, Stamp stamp) {
        if (event instanceof RoleGranted e) {
            members.put(Key.of(e.role(), e.party()), true);
        } else if (event instanceof RoleRevoked e) {
            members.remove(Key.of(e.role(), e.party()));
        }
    }
}
