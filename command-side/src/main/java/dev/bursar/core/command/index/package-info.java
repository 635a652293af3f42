/** Write-side indexes: keyed rows, derived from events in the same commit and read through a bounded cache. */
@NullMarked
package dev.bursar.core.command.index;

import org.jspecify.annotations.NullMarked;
