package dev.bursar.governance.command;

import dev.bursar.core.api.SystemId;
import dev.bursar.core.command.Journal;
import dev.bursar.core.command.StagedEvents;
import dev.bursar.core.log.Caller;
import dev.bursar.governance.api.Installation;
import dev.bursar.governance.api.InstallationEvent.SystemInitialized;
import dev.bursar.party.api.PartyCommand.IssueKey;
import dev.bursar.party.api.PartyEvent.PartyRegistered;
import dev.bursar.party.api.PartyId;
import dev.bursar.party.command.Keys;
import java.util.function.Supplier;
import org.springframework.stereotype.Component;

/** The first events of every store. */
@Component
public final class Genesis {
    public static final PartyId FIRST_ADMIN = new PartyId("admin");

    private final Journal journal;
    private final Keys keys;

    Genesis(Journal journal, Keys keys) {
        this.journal = journal;
        this.keys = keys;
    }

    /** Creates the installation, its admin and the admin's key, unless the log has begun. */
    public void begin(boolean sandbox, Supplier<String> adminKey) {

        if (journal.position() > 0) {
            return;
        }
        StagedEvents.current().actAs(Caller.of(PartyId.SYSTEM), sandbox ? Installation.SANDBOX_START : journal.now());
        journal.record(SystemId.INSTANCE, new SystemInitialized(FIRST_ADMIN, sandbox));
        journal.record(FIRST_ADMIN, new PartyRegistered(FIRST_ADMIN, null, null));
        keys.issue(new IssueKey(FIRST_ADMIN, null, null, false), adminKey.get(), journal);
    }
}
