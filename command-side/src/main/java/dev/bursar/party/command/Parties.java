package dev.bursar.party.command;

import dev.bursar.core.api.Event;
import dev.bursar.core.command.index.Index;
import dev.bursar.core.command.index.Indexer;
import dev.bursar.core.command.index.Indexes;
import dev.bursar.core.command.index.Key;
import dev.bursar.core.log.Ignores;
import dev.bursar.core.log.Stamp;
import dev.bursar.governance.api.GivesPower;
import dev.bursar.governance.api.RoleEvent;
import dev.bursar.governance.api.RoleEvent.RoleGranted;
import dev.bursar.governance.api.RoleEvent.RoleRevoked;
import dev.bursar.party.api.PartyEvent;
import dev.bursar.party.api.PartyEvent.AgentSet;
import dev.bursar.party.api.PartyEvent.IdentityLinked;
import dev.bursar.party.api.PartyEvent.KeyIssued;
import dev.bursar.party.api.PartyEvent.PartyRegistered;
import dev.bursar.party.api.PartyId;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** What the rules need to know of each party. */
@Component
@Ignores({
    RoleEvent.RoleAdminChanged.class,
    PartyEvent.PartyRenamed.class,
    PartyEvent.KeyRevoked.class,
    PartyEvent.IdentityUnlinked.class
})
public final class Parties implements Indexer {
    /** A party has had power if it has ever held a role, a multisig seat or the admin's office. A link counts as a key, unless an agent made it. */
    public record Party(
            @Nullable PartyId agent, Instant registeredAt, boolean hadKey, boolean hadPower, long roleCount) {
        /** Whether the admin may give it a key or a link, and so act as it. */
        boolean isOpenToAdmin() {
            return !hadKey || !hadPower;
        }

        Party after(Event event) {
            return new Party(
                    event instanceof AgentSet e ? e.agent() : agent,
                    registeredAt,
                    hadKey
                            || event instanceof KeyIssued
                            || (event instanceof IdentityLinked link && link.agent() == null),
                    hadPower || event instanceof GivesPower,
                    roleCount + (event instanceof RoleGranted ? 1 : 0) - (event instanceof RoleRevoked ? 1 : 0));
        }
    }

    private final Index<Party> parties;
    private final Index<PartyId> byAgent;

    public Parties(Indexes indexes) {
        parties = indexes.index("party", Party.class);
        byAgent = indexes.uncachedIndex("party-by-agent", PartyId.class);
    }

    public @Nullable Party find(PartyId id) {
        return parties.find(Key.of(id));
    }

    public void expect(PartyId id) {
        parties.expect(Key.of(id));
    }

    public Party get(PartyId id) {
        return parties.get(Key.of(id));
    }

    /** The first of those whose agent this is, by id. */
    List<PartyId> customersOf(PartyId agent, int limit) {
        return byAgent.scan(Key.of(agent)).limit(limit).toList();
    }

    @Override
    public void on(Event event, Stamp stamp) {
        if (event instanceof PartyRegistered e) {
            parties.put(
                    Key.of(e.id()),
                    new Party(e.agent(), stamp.time(), false, stamp.caller().is(PartyId.SYSTEM), 0));
            list(e.id(), e.agent());
        } else if (event instanceof AgentSet e) {
            PartyId former = get(e.party()).agent();
            if (former != null) {
                byAgent.remove(Key.of(former, e.party()));
            }
            list(e.party(), e.agent());
            update(e.party(), event);
        } else if (event instanceof KeyIssued e) {
            update(e.party(), event);
        } else if (event instanceof IdentityLinked e) {
            update(e.party(), event);
        } else if (event instanceof RoleRevoked e) {
            update(e.party(), event);
        } else if (event instanceof GivesPower e) {
            e.empowered().forEach(party -> update(party, event));
        }
    }

    private void list(PartyId customer, @Nullable PartyId agent) {
        if (agent != null) {
            byAgent.put(Key.of(agent, customer), customer);
        }
    }

    private void update(PartyId id, Event event) {
        parties.update(Key.of(id), party -> party.after(event));
    }
}
