/** A vault's charges after many request ids, against a new vault's. */
@NullMarked
package dev.bursar.bench.vaults;

import org.jspecify.annotations.NullMarked;
