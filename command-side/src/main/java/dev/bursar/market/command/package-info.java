/** The rules of collateral markets. */
@NullMarked
package dev.bursar.market.command;

import org.jspecify.annotations.NullMarked;
