@NullMarked
package dev.bursar.vault.audit;

import org.jspecify.annotations.NullMarked;
