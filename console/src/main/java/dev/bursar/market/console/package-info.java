@NullMarked
package dev.bursar.market.console;

import org.jspecify.annotations.NullMarked;
