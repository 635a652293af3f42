@NullMarked
package dev.bursar.loan.console;

import org.jspecify.annotations.NullMarked;
