@NullMarked
package dev.bursar.offering.catalog;

import org.jspecify.annotations.NullMarked;
