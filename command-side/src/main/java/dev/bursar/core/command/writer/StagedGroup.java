package dev.bursar.core.command.writer;

import dev.bursar.core.command.index.RowChanges;
import dev.bursar.core.log.LoggedEvent;
import java.util.List;

/**
 * What a group has decided, none of which is stored yet.
 *
 * @param answers one for each of its jobs, to be run once all is on disk
 */
record StagedGroup(List<Job<?>> jobs, List<Runnable> answers, List<LoggedEvent> events, RowChanges rows, long bytes) {
    boolean changesNothing() {
        return events.isEmpty() && rows.isEmpty();
    }
}
