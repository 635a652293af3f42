package dev.bursar.core.command;

import static dev.bursar.core.api.CommonError.AlreadyExists;
import static dev.bursar.core.api.Refusal.require;

import dev.bursar.core.api.Command;
import dev.bursar.core.api.Event;
import dev.bursar.core.api.Opens;
import dev.bursar.core.api.Target;
import dev.bursar.core.catalog.Shapes;
import dev.bursar.core.command.index.Index;
import dev.bursar.core.command.index.Indexer;
import dev.bursar.core.command.index.Indexes;
import dev.bursar.core.command.index.Key;
import dev.bursar.core.command.index.LookAhead;
import dev.bursar.core.log.Caller;
import dev.bursar.core.log.Stamp;
import org.springframework.stereotype.Component;

/** Which parties, assets and contracts exist. */
@Component
public final class Sources implements Indexer, LookAhead {
    private final Index<Boolean> opened;

    public Sources(Indexes indexes) {
        opened = indexes.index("source", Boolean.class);
    }

    public boolean exists(Target target) {
        return target.notFoundCode() == null || exists(target.existsWith().source());
    }

    public boolean exists(String source) {
        return opened.has(Key.of(source));
    }

    public void requireExists(Target target) {
        if (!exists(target)) {
            throw target.notFound();
        }
    }

    public void requireFree(Target target) {
        require(!exists(target), AlreadyExists, "/v1%s already exists. Choose another id.", target.source());
    }

    @Override
    public void expect(Command command, Caller caller) {
        Shapes.forEachId(command, field -> true, id -> {
            if (id instanceof Target target && target.notFoundCode() != null) {
                opened.expect(Key.of(target.existsWith().source()));
            }
        });
    }

    @Override
    public void on(Event event, Stamp stamp) {
        if (event instanceof Opens) {
            opened.put(Key.of(stamp.source()), true);
        }
    }
}
