package dev.bursar.core.log;

import dev.bursar.core.api.Refusal;
import org.jspecify.annotations.Nullable;

/** Something that must hold for this node to write. While it does not, commands are refused and health says why. */
public interface WriteGuard {
    @Nullable
    Refusal objection();

    default void requireMet() {
        Refusal objection = objection();
        if (objection != null) {
            throw objection;
        }
    }
}
