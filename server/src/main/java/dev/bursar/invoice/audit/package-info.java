@NullMarked
package dev.bursar.invoice.audit;

import org.jspecify.annotations.NullMarked;
