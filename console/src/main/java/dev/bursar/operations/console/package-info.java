@NullMarked
package dev.bursar.operations.console;

import org.jspecify.annotations.NullMarked;
