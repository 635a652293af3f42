package dev.bursar.core.query;

import java.util.List;

/**
 * A product's tables, which one processor writes. Each is a bean, and the projections that fill it name it as their
 * {@code @ProcessingGroup}.
 */
public abstract class ReadModel {
    private final String name;
    private final int revision;
    private final List<Class<?>> tables;

    /** The revision is raised when a projection changes what it writes but not the shape of its rows; either rebuilds it. */
    protected ReadModel(String name, int revision, List<Class<?>> tables) {
        this.name = name;
        this.revision = revision;
        this.tables = tables;
    }

    public String name() {
        return name;
    }

    public int revision() {
        return revision;
    }

    public List<Class<?>> tables() {
        return tables;
    }

    /**
     * For a model that handles no event, and reads the log's lines itself: the position that it must
     * reach to be up to date with this head.
     */
    public long lastLineNeeded(long head) {
        return 0;
    }
}
