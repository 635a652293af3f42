/** Finds the table in a CSV or xlsx file, however it was saved. */
@NullMarked
package dev.bursar.server.imports.table;

import org.jspecify.annotations.NullMarked;
