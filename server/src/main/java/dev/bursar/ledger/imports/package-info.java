@NullMarked
package dev.bursar.ledger.imports;

import org.jspecify.annotations.NullMarked;
