package dev.bursar.server.imports;

import dev.bursar.server.imports.table.Export;
import dev.bursar.server.imports.table.ImportColumn;
import java.util.List;
import java.util.Set;

/** How one kind of file becomes commands. Each is a record of the kind's own options. */
public interface Recipe {
    ImportColumn ASSET = ImportColumn.of("asset", "currency, currency code, ccy, asset id", "");

    /** Refuses a caller who may not import at all, before the file is read. */
    void admit(Admission admission);

    List<ImportColumn> columns(Directory directory, Set<String> mapped);

    default Export export() {
        return Export.NONE;
    }

    void plan(ImportRows rows, Plan plan);
}
