/** The rules of holds. */
@NullMarked
package dev.bursar.hold.command;

import org.jspecify.annotations.NullMarked;
