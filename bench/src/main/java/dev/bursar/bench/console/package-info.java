@NullMarked
package dev.bursar.bench.console;

import org.jspecify.annotations.NullMarked;
