/** The rules of pools, loans and reputations. */
@NullMarked
package dev.bursar.loan.command;

import org.jspecify.annotations.NullMarked;
