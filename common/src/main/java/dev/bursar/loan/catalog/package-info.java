@NullMarked
package dev.bursar.loan.catalog;

import org.jspecify.annotations.NullMarked;
