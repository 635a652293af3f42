/** The Vesting aggregate. */
@NullMarked
package dev.bursar.vesting.command;

import org.jspecify.annotations.NullMarked;
