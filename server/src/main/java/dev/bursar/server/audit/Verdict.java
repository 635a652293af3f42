package dev.bursar.server.audit;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What was found in the log up to a position. Problems with the chain come first, in the order of the log. */
public record Verdict(boolean ok, long position, List<Finding> problems) {
    public enum Check {
        chain,
        balances,
        contracts,
        seals
    }

    /** It names a position or an account. */
    public record Finding(
            Check check, @Nullable Long position, @Nullable String account, String detail) {}
}
