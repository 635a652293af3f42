@NullMarked
package dev.bursar.operations.catalog;

import org.jspecify.annotations.NullMarked;
