package dev.bursar.proof.command;

import dev.bursar.core.command.index.Index;
import dev.bursar.core.command.index.Indexes;
import dev.bursar.core.command.index.Key;
import dev.bursar.core.command.index.Workspace;
import dev.bursar.core.command.writer.CommandSide;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Keeps the log's one key. The writer makes it, under the log's lock, so all nodes have the same. */
@Component
public final class LogKeys {
    private final Index<LogKey> keys;
    private final CommandSide commands;

    /** What the writer last answered. H2 shows a row before it is on disk, so a row alone is not enough. */
    private volatile @Nullable LogKey durable;

    LogKeys(Indexes indexes, CommandSide commands) {
        this.keys = indexes.privateIndex("log-key", LogKey.class);
        this.commands = commands;
    }

    /** The store is asked each time, since a failover can lose a row without losing an event. */
    public LogKey get() {
        return Workspace.onCommitted(this::stored)
                .filter(key -> key.equals(durable))
                .orElseGet(this::fromWriter);
    }

    private LogKey fromWriter() {
        LogKey key = commands.asWriter(() -> stored().orElseGet(this::create));
        durable = key;
        return key;
    }

    private Optional<LogKey> stored() {
        return Optional.ofNullable(keys.find(Key.NONE));
    }

    private LogKey create() {
        LogKey key = LogKey.generate();
        keys.put(Key.NONE, key);
        return key;
    }
}
