/** Timing the same operations at a small and a large size. */
@NullMarked
package dev.bursar.bench.compare;

import org.jspecify.annotations.NullMarked;
