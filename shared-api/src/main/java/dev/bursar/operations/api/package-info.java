/** Commands for whoever keeps the installation running. */
@NullMarked
package dev.bursar.operations.api;

import org.jspecify.annotations.NullMarked;
