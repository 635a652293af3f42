@NullMarked
package dev.bursar.ledger.console;

import org.jspecify.annotations.NullMarked;
