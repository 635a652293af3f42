/** Vesting schedules, as of the moment that they are read. */
@NullMarked
package dev.bursar.vesting.query;

import org.jspecify.annotations.NullMarked;
