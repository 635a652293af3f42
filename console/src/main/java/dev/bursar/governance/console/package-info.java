@NullMarked
package dev.bursar.governance.console;

import org.jspecify.annotations.NullMarked;
