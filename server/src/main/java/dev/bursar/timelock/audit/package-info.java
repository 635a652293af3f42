@NullMarked
package dev.bursar.timelock.audit;

import org.jspecify.annotations.NullMarked;
