package dev.bursar.server.imports;

import dev.bursar.server.imports.table.Export;
import dev.bursar.server.imports.table.ImportColumn;
import dev.bursar.server.imports.table.ImportFindings;
import dev.bursar.server.imports.table.ImportTable;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** How one kind of file becomes commands. Each is a record of the kind's own options. */
public interface Recipe {
    ImportColumn ASSET = CurrencyHeaders.column();

    /** The {@link #documents} of a recipe that reads {@link ImportRows#file} itself. */
    ImportTable NO_TABLE = new ImportTable(0, Map.of(), Map.of(), List.of(), false);

    /** Refuses a caller who may not import at all, before the file is read. */
    void admit(Admission admission);

    List<ImportColumn> columns(Directory directory, Set<String> mapped);

    default Export export() {
        return Export.NONE;
    }

    /** The rows of a file that holds documents of this kind's own. Empty if it is to be read as a table. */
    default Optional<ImportTable> documents(byte[] file, ImportFindings findings) {
        return Optional.empty();
    }

    void plan(ImportRows rows, Plan plan);
}
