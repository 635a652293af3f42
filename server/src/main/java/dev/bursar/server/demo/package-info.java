/** A sandbox with a year of made-up business in every product. */
@NullMarked
package dev.bursar.server.demo;

import org.jspecify.annotations.NullMarked;
