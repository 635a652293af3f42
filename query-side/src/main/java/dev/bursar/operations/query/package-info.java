/** What an operator asks about the installation. */
@NullMarked
package dev.bursar.operations.query;

import org.jspecify.annotations.NullMarked;
