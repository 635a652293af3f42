package dev.bursar.server.imports.table;

import org.jspecify.annotations.Nullable;

/**
 * One fault of a file.
 *
 * @param row as a spreadsheet numbers it; a fault of the whole file is on row 1
 * @param column the import's name for it, or null if the fault is in no one column
 */
public record ImportProblem(
        int row, @Nullable String column, @Nullable String value, String code, String detail) {}
