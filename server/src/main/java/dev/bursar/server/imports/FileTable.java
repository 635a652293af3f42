package dev.bursar.server.imports;

import static java.util.Objects.requireNonNullElse;

import dev.bursar.server.http.HeapRoom;
import dev.bursar.server.imports.table.ImportColumn;
import dev.bursar.server.imports.table.ImportFindings;
import dev.bursar.server.imports.table.ImportRejection;
import dev.bursar.server.imports.table.ImportTable;
import dev.bursar.server.imports.table.TableReader;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** A file's table, without the columns that {@code ignore=} names, and what was found in reading it. */
record FileTable(ImportTable table, ImportFindings findings) {
    static FileTable read(byte[] file, Options options, Directory directory, HeapRoom room) {
        Set<String> ignored = options.reading().ignoredColumns().stream()
                .map(ImportColumn::key)
                .collect(Collectors.toSet());
        List<ImportColumn> columns = options
                .recipe()
                .columns(directory, options.mapped().keySet())
                .stream()
                .filter(column -> column.required() || !ignored.contains(ImportColumn.key(column.name())))
                .map(column -> column.without(ignored))
                .toList();
        try {
            return read(file, options, columns, room).without(ignored, columns);
        } catch (ImportRejection rejection) {
            Set<String> missing = rejection.problems().stream()
                    .filter(problem -> problem.code().equals("MissingColumn"))
                    .map(problem -> requireNonNullElse(problem.column(), ""))
                    .collect(Collectors.toSet());
            List<ImportColumn> others = columns.stream()
                    .map(column -> missing.contains(column.name()) ? column.fallenBack() : column)
                    .toList();
            if (others.equals(columns)) {
                throw rejection;
            }
            return read(file, options, others, room).without(ignored, others);
        }
    }

    private static FileTable read(byte[] file, Options options, List<ImportColumn> columns, HeapRoom room) {
        ImportFindings findings = ImportFindings.keeping(TableReader.MOST_ROWS);
        ImportTable table = options.recipe()
                .documents(file, findings)
                .orElseGet(() -> new TableReader(columns, options.recipe().export(), options.mapped(), findings, room)
                        .read(
                                file,
                                options.reading().encoding(),
                                options.reading().sheet()));
        return new FileTable(table, findings);
    }

    /** A header such as "Paid (USD)" is known to stand for a column only once it has been found. */
    private FileTable without(Set<String> ignored, List<ImportColumn> columns) {
        Map<String, String> headers = new LinkedHashMap<>(table.headers());
        Map<String, Integer> places = new HashMap<>(table.places());
        for (ImportColumn column : columns) {
            if (!column.required()
                    && ignored.contains(ImportColumn.key(headers.getOrDefault(column.name(), column.name())))) {
                headers.remove(column.name());
                places.remove(column.name());
            }
        }
        return new FileTable(
                new ImportTable(table.headerRow(), headers, places, table.rows(), table.exported()), findings);
    }
}
