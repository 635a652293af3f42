@NullMarked
package dev.bursar.vesting.console;

import org.jspecify.annotations.NullMarked;
