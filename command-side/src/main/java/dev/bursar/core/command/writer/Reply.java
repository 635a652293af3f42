package dev.bursar.core.command.writer;

import dev.bursar.core.api.Problem;
import dev.bursar.core.log.EventLine;
import dev.bursar.core.log.EventLog;
import dev.bursar.core.log.LoggedEvent;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.LongStream;

/** The writer's answer to a request, given once all that it rests on is durable. */
public sealed interface Reply {
    /** The request as a whole was refused, and stored nothing. */
    record Refused(Problem problem) implements Reply {}

    /**
     * The request was run, though a command of it that stands alone may have been refused.
     *
     * @param events those that this request made; a replayed outcome's are in the log
     * @param replayed whether an earlier request with the same key had already done all of it
     */
    record Done(long position, List<Outcome> outcomes, List<LoggedEvent> events, boolean replayed) implements Reply {
        public void forEachEvent(Outcome outcome, EventLog log, Consumer<EventLine> action) {
            long firstOwn = events.isEmpty() ? Long.MAX_VALUE : events.get(0).position();
            long next = outcome.position() - outcome.eventCount() + 1;
            while (next <= outcome.position()) {
                List<EventLine> lines = next >= firstOwn
                        ? List.of(events.get((int) (next - firstOwn)).line())
                        : log.lines(LongStream.rangeClosed(next, outcome.position())
                                .limit(1000)
                                .boxed()
                                .toList());
                lines.forEach(action);
                next += lines.size();
            }
        }
    }
}
