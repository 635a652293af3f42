@NullMarked
package dev.bursar.market.audit;

import org.jspecify.annotations.NullMarked;
