package dev.bursar.offering.command;

import dev.bursar.core.api.Event;
import dev.bursar.core.api.Who;
import dev.bursar.core.command.index.Index;
import dev.bursar.core.command.index.Indexer;
import dev.bursar.core.command.index.Indexes;
import dev.bursar.core.command.index.Key;
import dev.bursar.core.log.Caller;
import dev.bursar.core.log.Selective;
import dev.bursar.core.log.Stamp;
import dev.bursar.governance.api.RoleId;
import dev.bursar.governance.command.Access;
import dev.bursar.governance.command.Roles;
import dev.bursar.offering.api.ControlEvent.OfferingWasPaused;
import dev.bursar.offering.api.ControlEvent.OfferingWasUnpaused;
import dev.bursar.offering.api.OfferingId;
import dev.bursar.party.api.PartyId;
import org.springframework.stereotype.Component;

/** The offerings that {@code safety} or the admin has paused, which the issuer cannot unpause. */
@Component
@Selective
final class SafetyPauses implements Indexer {
    private final Index<Boolean> paused;
    private final Access access;
    private final Roles roles;

    SafetyPauses(Indexes indexes, Access access, Roles roles) {
        paused = indexes.uncachedIndex("offering-safety-pause", Boolean.class);
        this.access = access;
        this.roles = roles;
    }

    boolean includes(OfferingId offering) {
        return paused.has(Key.of(offering));
    }

    /** Whoever may pause and is not the issuer is {@code safety} or the admin. The issuer may be one of them too. */
    boolean actsForSafety(Caller caller, PartyId issuer) {
        return !caller.is(issuer) || access.wieldsAdmin(caller) || roles.isHeld(RoleId.of(Who.SAFETY), issuer);
    }

    @Override
    public void on(Event event, Stamp stamp) {
        if (event instanceof OfferingWasPaused e && actsForSafety(stamp.caller(), e.issuer())) {
            paused.put(Key.of(stamp.sourceId()), true);
        } else if (event instanceof OfferingWasUnpaused) {
            paused.remove(Key.of(stamp.sourceId()));
        }
    }
}
