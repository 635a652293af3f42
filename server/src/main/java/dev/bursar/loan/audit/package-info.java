@NullMarked
package dev.bursar.loan.audit;

import org.jspecify.annotations.NullMarked;
