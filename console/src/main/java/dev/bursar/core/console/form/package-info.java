/** Commands and filters as forms, in people's units. */
@NullMarked
package dev.bursar.core.console.form;

import org.jspecify.annotations.NullMarked;
