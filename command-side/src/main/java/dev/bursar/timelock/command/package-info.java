/** The rules of timelocks. */
@NullMarked
package dev.bursar.timelock.command;

import org.jspecify.annotations.NullMarked;
