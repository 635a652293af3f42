/** The workload of transfers among funded parties. */
@NullMarked
package dev.bursar.bench.transfers;

import org.jspecify.annotations.NullMarked;
