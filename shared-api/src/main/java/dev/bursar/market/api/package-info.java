/** Collateral markets: their messages, their states and their arithmetic. */
@NullMarked
package dev.bursar.market.api;

import org.jspecify.annotations.NullMarked;
