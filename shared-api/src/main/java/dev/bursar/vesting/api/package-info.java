/** Vesting's commands and events, and the curve that both sides follow. */
@NullMarked
package dev.bursar.vesting.api;

import org.jspecify.annotations.NullMarked;
