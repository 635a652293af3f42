package dev.bursar.core.log;

import java.util.Map;

/** How often each read model has been asked to be rebuilt. Whichever node runs the model carries a request out. */
public interface RebuildRequests {
    /** By the model's name. */
    Map<String, Long> counts();
}
