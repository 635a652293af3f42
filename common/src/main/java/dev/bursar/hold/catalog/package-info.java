@NullMarked
package dev.bursar.hold.catalog;

import org.jspecify.annotations.NullMarked;
