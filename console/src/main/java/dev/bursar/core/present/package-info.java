/** Views as people read them: flattened, and with money in major units. */
@NullMarked
package dev.bursar.core.present;

import org.jspecify.annotations.NullMarked;
