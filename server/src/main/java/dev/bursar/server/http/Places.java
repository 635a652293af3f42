package dev.bursar.server.http;

import java.util.HashMap;
import java.util.Map;

/** A number of places, of which each holder may take half of what the others leave. So none can shut the rest out. */
final class Places {
    private final Map<Object, Integer> held = new HashMap<>();
    private long free;

    Places(long count) {
        free = count;
    }

    synchronized boolean take(Object holder) {
        if (held.getOrDefault(holder, 0) >= free) {
            return false;
        }
        held.merge(holder, 1, Integer::sum);
        free--;
        return true;
    }

    synchronized void giveBack(Object holder) {
        held.computeIfPresent(holder, (same, count) -> count == 1 ? null : count - 1);
        free++;
    }
}
