package dev.bursar.operations.command;

import dev.bursar.core.command.index.Index;
import dev.bursar.core.command.index.Indexes;
import dev.bursar.core.command.index.Key;
import dev.bursar.core.command.index.Workspace;
import dev.bursar.core.command.store.SqlLog;
import dev.bursar.core.log.Mark;
import org.springframework.stereotype.Component;

/** The hash at each subscriber's stored cursor, so that none goes on from a place in a history that the store has lost. */
@Component
public final class CursorMarks {
    private final Index<Mark> marks;
    private final SqlLog log;

    CursorMarks(Indexes indexes, SqlLog log) {
        this.marks = indexes.privateIndex("cursor-mark", Mark.class);
        this.log = log;
    }

    /** A cursor may have been asked to start past the head, where there is no hash yet. */
    public void keep(String cursor, long position) {
        Workspace.current().awaitStore();
        Mark mark = log.markAt(position);
        if (mark != null) {
            marks.put(Key.of(cursor), mark);
        }
    }

    public boolean holds(String cursor) {
        Workspace.current().awaitStore();
        return log.holds(marks.get(Key.of(cursor), Mark.START));
    }
}
