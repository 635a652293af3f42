/** The one ledger under every product. */
@NullMarked
package dev.bursar.ledger.command;

import org.jspecify.annotations.NullMarked;
