/** What every product shares: values, errors, and how a command or an event declares itself. */
@NullMarked
package dev.bursar.core.api;

import org.jspecify.annotations.NullMarked;
