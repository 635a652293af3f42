/** Reads numbers, dates, periods and identifiers as people write them. */
@NullMarked
package dev.bursar.server.imports.cell;

import org.jspecify.annotations.NullMarked;
