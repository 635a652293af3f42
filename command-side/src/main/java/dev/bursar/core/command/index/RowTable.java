package dev.bursar.core.command.index;

/** The two tables of keyed rows. */
public enum RowTable {
    /** Rebuildable from the log. */
    DERIVED("derived_row"),
    /** Not in the log, so a backup must carry it. */
    PRIVATE("private_row");

    private final String table;

    RowTable(String table) {
        this.table = table;
    }

    public String table() {
        return table;
    }
}
