@NullMarked
package dev.bursar.offering.audit;

import org.jspecify.annotations.NullMarked;
