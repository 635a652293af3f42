/** The Offering aggregate, a member for each of its concerns, and the indexes that hold what is unbounded. */
@NullMarked
package dev.bursar.offering.command;

import org.jspecify.annotations.NullMarked;
