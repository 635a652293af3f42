/** The event list: which events a party may read and a filter selects, as lists of positions by topic. */
@NullMarked
package dev.bursar.feed.query;

import org.jspecify.annotations.NullMarked;
