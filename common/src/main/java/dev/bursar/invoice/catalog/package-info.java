@NullMarked
package dev.bursar.invoice.catalog;

import org.jspecify.annotations.NullMarked;
