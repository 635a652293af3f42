@NullMarked
package dev.bursar.vesting.audit;

import org.jspecify.annotations.NullMarked;
