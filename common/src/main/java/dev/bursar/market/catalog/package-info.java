@NullMarked
package dev.bursar.market.catalog;

import org.jspecify.annotations.NullMarked;
