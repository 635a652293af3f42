/** The printed results. */
@NullMarked
package dev.bursar.bench.report;

import org.jspecify.annotations.NullMarked;
