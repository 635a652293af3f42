package dev.bursar.server.imports;

import dev.bursar.core.command.writer.Step;
import dev.bursar.core.log.Caller;
import dev.bursar.server.imports.table.Export;
import dev.bursar.server.imports.table.ImportColumn;
import java.util.List;
import java.util.Set;

/** How one kind of file becomes commands. Each is a record of the kind's own options. */
interface Recipe {
    ImportColumn ASSET = ImportColumn.of("asset", "currency, currency code, ccy, asset id", "");

    /** Commands that no rule accepts. How they are refused shows whether the caller may import at all. */
    List<Step> probes(Caller caller);

    List<ImportColumn> columns(Directory directory, Set<String> mapped);

    default Export export() {
        return Export.NONE;
    }

    void plan(ImportRows rows, Plan plan);
}
