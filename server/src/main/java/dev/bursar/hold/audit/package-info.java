@NullMarked
package dev.bursar.hold.audit;

import org.jspecify.annotations.NullMarked;
