/** Turns a spreadsheet into ordinary commands, stored all or nothing. */
@NullMarked
package dev.bursar.server.imports;

import org.jspecify.annotations.NullMarked;
