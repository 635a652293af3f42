package dev.bursar.operations.command;

import dev.bursar.core.command.index.Index;
import dev.bursar.core.command.index.Indexes;
import dev.bursar.core.command.index.Key;
import dev.bursar.core.log.EventLog;
import org.springframework.stereotype.Component;

/** How far the log has been published to each Kafka topic. That is no fact of the books, so it is kept beside the log. */
@Component
public final class TopicCursors {
    private record Published(long position) {
        static final Published NOTHING = new Published(0);
    }

    private final Index<Published> cursors;
    private final CursorMarks marks;
    private final EventLog log;

    TopicCursors(Indexes indexes, CursorMarks marks, EventLog log) {
        this.marks = marks;
        this.log = log;
        cursors = indexes.privateIndex("kafka-cursor", Published.class);
    }

    /** Back at the start if the log no longer holds what was published. */
    public long position(String topic) {
        long position = cursors.get(Key.of(topic), Published.NOTHING).position();
        return position <= log.freshHead() && marks.holds("kafka " + topic) ? position : 0;
    }

    /** A node that has lost the lease may yet report, so a report from further back is ignored, as is one from before a rewind. */
    public void advance(String topic, long position, int rewinds) {
        if (rewinds == log.rewinds() && position > position(topic)) {
            marks.keep("kafka " + topic, position);
            cursors.put(Key.of(topic), new Published(position));
        }
    }
}
