/** The main benchmark: vault deducts against a plain SQL ledger. */
@NullMarked
package dev.bursar.bench.deducts;

import org.jspecify.annotations.NullMarked;
