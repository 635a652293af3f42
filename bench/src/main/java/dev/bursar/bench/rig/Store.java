package dev.bursar.bench.rig;

/** Where the server keeps its log. */
public enum Store {
    POSTGRESQL("PostgreSQL"),
    H2("H2");

    private final String label;

    Store(String label) {
        this.label = label;
    }

    @Override
    public String toString() {
        return label;
    }
}
