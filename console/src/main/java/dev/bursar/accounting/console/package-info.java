@NullMarked
package dev.bursar.accounting.console;

import org.jspecify.annotations.NullMarked;
