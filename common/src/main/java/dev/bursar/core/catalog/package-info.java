/** The catalog: every command, event and error, and how each is read from the wire. Internal; it may change. */
@NullMarked
package dev.bursar.core.catalog;

import org.jspecify.annotations.NullMarked;
