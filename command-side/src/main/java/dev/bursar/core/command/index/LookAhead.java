package dev.bursar.core.command.index;

import dev.bursar.core.api.Command;
import dev.bursar.core.log.Caller;

/** Names the rows that a waiting command will read, so that a whole group's are fetched in one query. */
public interface LookAhead {
    void expect(Command command, Caller caller);
}
