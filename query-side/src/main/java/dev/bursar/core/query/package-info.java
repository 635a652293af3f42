/** How a query reaches its handler through Axon, on a snapshot that has caught up with the log. */
@NullMarked
package dev.bursar.core.query;

import org.jspecify.annotations.NullMarked;
