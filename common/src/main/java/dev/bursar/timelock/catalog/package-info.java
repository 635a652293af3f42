@NullMarked
package dev.bursar.timelock.catalog;

import org.jspecify.annotations.NullMarked;
