package dev.bursar.core.log;

import dev.bursar.party.api.KeyId;
import java.time.Instant;
import java.util.List;
import java.util.Map;

/** When keys were last used, which no event says. */
public interface KeyUses {
    /** The start of that hour, for those that have been used. */
    Map<KeyId, Instant> lastOf(List<KeyId> keys);
}
