@NullMarked
package dev.bursar.bank.console;

import org.jspecify.annotations.NullMarked;
