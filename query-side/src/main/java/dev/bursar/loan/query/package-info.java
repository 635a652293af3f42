/** The read model of pools, loans and reputations. */
@NullMarked
package dev.bursar.loan.query;

import org.jspecify.annotations.NullMarked;
