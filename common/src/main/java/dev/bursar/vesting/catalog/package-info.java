@NullMarked
package dev.bursar.vesting.catalog;

import org.jspecify.annotations.NullMarked;
