package dev.bursar.governance.command;

import dev.bursar.core.catalog.EventCatalog;
import dev.bursar.core.command.index.Workspace;
import dev.bursar.core.log.ClockResets;
import dev.bursar.governance.api.ClockEvent.ClockReset;
import java.util.Set;
import org.springframework.stereotype.Component;

/** The resets of the clock as committed, for readers. They are fetched again only when the log may hold a new one. */
@Component
public final class ResetHistory {
    public static final Set<String> EVENT_TYPES =
            Set.of(EventCatalog.typeOf(ClockReset.class).value());

    private record Known(long lastPosition, int rewinds, ClockResets resets) {}

    private final InstallationIndex installation;
    private volatile Known known = new Known(0, 0, ClockResets.NONE);

    ResetHistory(InstallationIndex installation) {
        this.installation = installation;
    }

    /** Given a position after which the log holds no reset, and the log's rewinds. */
    public ClockResets upTo(long lastPosition, int rewinds) {
        Known found = known;
        if (found.lastPosition() != lastPosition || found.rewinds() != rewinds) {
            found = new Known(lastPosition, rewinds, Workspace.onCommitted(installation::clockResets));
            known = found;
        }
        return found.resets();
    }
}
