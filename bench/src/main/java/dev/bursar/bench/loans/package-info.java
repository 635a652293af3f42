/** Deposits and repayments in a lending pool with many lenders and loans, against one with few. */
@NullMarked
package dev.bursar.bench.loans;

import org.jspecify.annotations.NullMarked;
