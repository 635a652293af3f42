@NullMarked
package dev.bursar.position.console;

import org.jspecify.annotations.NullMarked;
