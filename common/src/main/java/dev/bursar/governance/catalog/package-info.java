@NullMarked
package dev.bursar.governance.catalog;

import org.jspecify.annotations.NullMarked;
