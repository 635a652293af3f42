/** How a page is made: what products register, and what a page may ask and show. */
@NullMarked
package dev.bursar.core.console;

import org.jspecify.annotations.NullMarked;
