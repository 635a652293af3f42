/** The hash chain's routes, and the checks that recompute the books from the log. */
@NullMarked
package dev.bursar.server.audit;

import org.jspecify.annotations.NullMarked;
