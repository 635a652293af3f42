@NullMarked
package dev.bursar.accounting.catalog;

import org.jspecify.annotations.NullMarked;
