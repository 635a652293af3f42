package dev.bursar.core.command;

import dev.bursar.core.api.Refusal;
import java.util.List;
import java.util.Optional;

/** What a command may leave open only for a later command of the same atomic change to settle. */
public interface Obligations {
    /** The position is that of the event that opened it. */
    record Unsettled(long position, Refusal refusal) {}

    /** The earliest that is still open. */
    Optional<Unsettled> firstUnsettled();

    /** What stands in the way of ending an atomic change here, if anything does. */
    static Optional<Unsettled> firstOf(List<Obligations> all) {
        return all.stream().flatMap(each -> each.firstUnsettled().stream()).findFirst();
    }
}
