@NullMarked
package dev.bursar.timelock.console;

import org.jspecify.annotations.NullMarked;
