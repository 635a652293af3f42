@NullMarked
package dev.bursar.invoice.imports;

import org.jspecify.annotations.NullMarked;
