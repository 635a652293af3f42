@NullMarked
package dev.bursar.accounting.query;

import org.jspecify.annotations.NullMarked;
