package dev.bursar.operations.query;

import dev.bursar.core.api.Command;
import dev.bursar.core.query.Views;
import java.time.Instant;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** What time makes due in one product. A sweep sends it as the party {@code system}, and the rules judge it again. */
public interface DueWork {
    /** A command that finds its own work, and is sent again while its result says that more is left. */
    record Scan(Command command, Predicate<Object> leavesMore) {}

    /** At most this many commands, as far as the read models know. */
    Stream<Command> due(Instant now, int limit, Views views);

    default List<Scan> scans(int limit) {
        return List.of();
    }
}
