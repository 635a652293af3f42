@NullMarked
package dev.bursar.vault.imports;

import org.jspecify.annotations.NullMarked;
