/** The event log as both sides see it. Internal; it may change. */
@NullMarked
package dev.bursar.core.log;

import org.jspecify.annotations.NullMarked;
