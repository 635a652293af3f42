/** Opening a store, and the two sides that run on it. */
@NullMarked
package dev.bursar.server.store;

import org.jspecify.annotations.NullMarked;
