/** The log and the keyed rows in SQL, on H2 or PostgreSQL. */
@NullMarked
package dev.bursar.core.command.store;

import org.jspecify.annotations.NullMarked;
