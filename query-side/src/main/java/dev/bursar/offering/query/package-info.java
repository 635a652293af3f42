/** Offerings, their reports and periods, and what each holder is owed. */
@NullMarked
package dev.bursar.offering.query;

import org.jspecify.annotations.NullMarked;
