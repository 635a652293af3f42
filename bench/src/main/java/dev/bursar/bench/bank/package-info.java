/** Booking a large bank statement, and making a large payment file. */
@NullMarked
package dev.bursar.bench.bank;

import org.jspecify.annotations.NullMarked;
