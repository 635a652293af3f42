/** The workload that sets large offerings against small ones. */
@NullMarked
package dev.bursar.bench.offerings;

import org.jspecify.annotations.NullMarked;
