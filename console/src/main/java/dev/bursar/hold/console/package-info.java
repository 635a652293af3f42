@NullMarked
package dev.bursar.hold.console;

import org.jspecify.annotations.NullMarked;
