package dev.bursar.operations.command;

import dev.bursar.core.command.index.Index;
import dev.bursar.core.command.index.Indexes;
import dev.bursar.core.command.index.Key;
import org.springframework.stereotype.Component;

/** How far the log has been published to each Kafka topic. That is no fact of the books, so it is kept beside the log. */
@Component
public final class TopicCursors {
    private record Published(long position) {
        static final Published NOTHING = new Published(0);
    }

    private final Index<Published> cursors;

    public TopicCursors(Indexes indexes) {
        cursors = indexes.privateIndex("kafka-cursor", Published.class);
    }

    public long position(String topic) {
        return cursors.get(Key.of(topic), Published.NOTHING).position();
    }

    /** A node that has lost the duty may yet report, so a report from further back is ignored. */
    public void advance(String topic, long position) {
        if (position > position(topic)) {
            cursors.put(Key.of(topic), new Published(position));
        }
    }
}
