package dev.bursar.governance.command;

import dev.bursar.core.api.SystemId;
import dev.bursar.core.command.Assembly;
import dev.bursar.core.command.Journal;
import dev.bursar.core.log.Caller;
import dev.bursar.governance.api.Installation;
import dev.bursar.governance.api.InstallationEvent.SystemInitialized;
import dev.bursar.party.api.PartyCommand.IssueKey;
import dev.bursar.party.api.PartyEvent.PartyRegistered;
import dev.bursar.party.api.PartyId;
import dev.bursar.party.command.Keys;
import java.util.function.Supplier;

/** The first events of every store. */
public final class Genesis {
    public static final PartyId FIRST_ADMIN = new PartyId("admin");

    private Genesis() {}

    /** Creates the installation, its admin and the admin's key, unless the log has begun. */
    public static void begin(Assembly state, boolean sandbox, Supplier<String> adminKey) {
        Journal journal = state.journal();
        if (journal.position() > 0) {
            return;
        }
        journal.actAs(Caller.of(PartyId.SYSTEM), sandbox ? Installation.SANDBOX_START : journal.now());
        journal.record(SystemId.INSTANCE, new SystemInitialized(FIRST_ADMIN, sandbox));
        journal.record(FIRST_ADMIN, new PartyRegistered(FIRST_ADMIN, null, null));
        state.get(Keys.class).issue(new IssueKey(FIRST_ADMIN, null, null, false), adminKey.get(), journal);
    }
}
