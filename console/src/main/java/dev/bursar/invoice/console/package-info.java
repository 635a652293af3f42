@NullMarked
package dev.bursar.invoice.console;

import org.jspecify.annotations.NullMarked;
