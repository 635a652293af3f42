/** Money locked for named claimants, before or after a set time. */
@NullMarked
package dev.bursar.timelock.api;

import org.jspecify.annotations.NullMarked;
