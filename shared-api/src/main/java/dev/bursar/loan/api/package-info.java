/** Vouched loans: their messages, their states and their arithmetic. */
@NullMarked
package dev.bursar.loan.api;

import org.jspecify.annotations.NullMarked;
