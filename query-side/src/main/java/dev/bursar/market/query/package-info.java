/** The read model of collateral markets. */
@NullMarked
package dev.bursar.market.query;

import org.jspecify.annotations.NullMarked;
