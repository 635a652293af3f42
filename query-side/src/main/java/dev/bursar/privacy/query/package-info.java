@NullMarked
package dev.bursar.privacy.query;

import org.jspecify.annotations.NullMarked;
