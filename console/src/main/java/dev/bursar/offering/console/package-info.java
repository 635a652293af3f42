@NullMarked
package dev.bursar.offering.console;

import org.jspecify.annotations.NullMarked;
