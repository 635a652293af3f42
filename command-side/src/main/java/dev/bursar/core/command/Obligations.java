package dev.bursar.core.command;

import dev.bursar.core.api.Refusal;
import java.util.Optional;

/** What a command may leave open only for a later command of the same atomic change to settle. */
public interface Obligations {
    /** The position is that of the event that opened it. */
    record Unsettled(long position, Refusal refusal) {}

    /** The earliest that is still open. */
    Optional<Unsettled> firstUnsettled();
}
