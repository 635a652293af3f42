/** The arithmetic that loan pools and markets share. */
@NullMarked
package dev.bursar.lending.api;

import org.jspecify.annotations.NullMarked;
