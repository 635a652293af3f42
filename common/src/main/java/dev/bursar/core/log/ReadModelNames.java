package dev.bursar.core.log;

import java.util.List;

/** The names of the read models, which the command side knows nothing else of. */
public interface ReadModelNames {
    List<String> names();
}
