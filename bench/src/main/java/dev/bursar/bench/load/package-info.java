/** Driving load, timing it and checking the books afterwards. */
@NullMarked
package dev.bursar.bench.load;

import org.jspecify.annotations.NullMarked;
