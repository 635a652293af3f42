package dev.bursar.governance.command;

import dev.bursar.core.api.Event;
import dev.bursar.core.api.SystemId;
import dev.bursar.core.command.Journal;
import dev.bursar.core.command.index.Index;
import dev.bursar.core.command.index.Indexer;
import dev.bursar.core.command.index.Indexes;
import dev.bursar.core.command.index.Key;
import dev.bursar.core.log.ClockResets;
import dev.bursar.core.log.Moment;
import dev.bursar.core.log.Stamp;
import dev.bursar.governance.api.ClockEvent.ClockReset;
import dev.bursar.governance.api.Installation;
import dev.bursar.governance.api.InstallationEvent;
import org.springframework.stereotype.Component;

/** The installation's state. Every command reads it, so it is one cached row and not an aggregate. */
@Component
public final class InstallationIndex implements Indexer {
    private final Index<Installation> row;
    private final Index<ClockResets> clockResets;

    InstallationIndex(Indexes indexes) {
        row = indexes.index("installation", Installation.class);
        clockResets = indexes.index("clock-resets", ClockResets.class);
    }

    void expect() {
        row.expect(Key.NONE);
    }

    public Installation get() {
        return row.get(Key.NONE, Installation.NEW);
    }

    public ClockResets clockResets() {
        return clockResets.get(Key.NONE, ClockResets.NONE);
    }

    /** Puts an event on record unless it would change nothing. */
    void change(InstallationEvent event, Journal journal) {
        if (!get().after(event, journal.now()).equals(get())) {
            journal.record(SystemId.INSTANCE, event);
        }
    }

    @Override
    public void on(Event event, Stamp stamp) {
        if (event instanceof InstallationEvent e) {
            row.put(Key.NONE, get().after(e, stamp.time()));
        } else if (event instanceof ClockReset) {
            row.put(Key.NONE, get().afterClockReset(stamp.time()));
            clockResets.put(Key.NONE, clockResets().and(Moment.of(stamp)));
        }
    }
}
