@NullMarked
package dev.bursar.vault.catalog;

import org.jspecify.annotations.NullMarked;
