/** Money set aside for a payee whose final price is not yet known. */
@NullMarked
package dev.bursar.hold.api;

import org.jspecify.annotations.NullMarked;
