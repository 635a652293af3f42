@NullMarked
package dev.bursar.privacy.catalog;

import org.jspecify.annotations.NullMarked;
