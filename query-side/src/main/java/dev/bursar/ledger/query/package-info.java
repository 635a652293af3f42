/** Assets, balances, statements and the trial balance. */
@NullMarked
package dev.bursar.ledger.query;

import org.jspecify.annotations.NullMarked;
