@NullMarked
package dev.bursar.offering.imports;

import org.jspecify.annotations.NullMarked;
