/** The views of timelocks. */
@NullMarked
package dev.bursar.timelock.query;

import org.jspecify.annotations.NullMarked;
