/** The views of holds. */
@NullMarked
package dev.bursar.hold.query;

import org.jspecify.annotations.NullMarked;
