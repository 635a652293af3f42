/** What a page is made of. It knows no query and no command. */
@NullMarked
package dev.bursar.core.console.screen;

import org.jspecify.annotations.NullMarked;
