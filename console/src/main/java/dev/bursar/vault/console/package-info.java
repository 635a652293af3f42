@NullMarked
package dev.bursar.vault.console;

import org.jspecify.annotations.NullMarked;
