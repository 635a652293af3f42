package dev.bursar.operations.command;

import static dev.bursar.core.api.CommonError.InvalidValue;
import static dev.bursar.core.api.FieldName.field;
import static dev.bursar.core.api.Refusal.require;

import dev.bursar.core.catalog.Binder;
import dev.bursar.core.command.index.Index;
import dev.bursar.core.command.index.Indexes;
import dev.bursar.core.command.index.Key;
import dev.bursar.core.command.index.Workspace;
import dev.bursar.core.log.ReadModelNames;
import dev.bursar.core.log.RebuildRequests;
import dev.bursar.operations.api.RebuildProjection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.axonframework.commandhandling.CommandHandler;
import org.springframework.stereotype.Component;

/** Stores requests to rebuild a read model. They change no fact, so they are kept beside the log and not in it. */
@Component
public final class Rebuilds implements RebuildRequests {
    private record Counts(Map<String, Long> byName) {
        static final Counts NONE = new Counts(Map.of());
    }

    private final Index<Counts> counts;

    public Rebuilds(Indexes indexes) {
        counts = indexes.privateIndex("rebuilds", Counts.class);
    }

    @CommandHandler
    void handle(RebuildProjection command, ReadModelNames models) {
        List<String> names = models.names();
        require(
                names.contains(command.name()),
                InvalidValue,
                "%s must be one of %s, but is %s.",
                field("name"),
                names,
                Binder.quote(command.name()));
        Map<String, Long> more = new TreeMap<>(current());
        more.merge(command.name(), 1L, Long::sum);
        counts.put(Key.NONE, new Counts(more));
    }

    @Override
    public Map<String, Long> counts() {
        return Workspace.onCommitted(this::current);
    }

    private Map<String, Long> current() {
        return counts.get(Key.NONE, Counts.NONE).byName();
    }
}
