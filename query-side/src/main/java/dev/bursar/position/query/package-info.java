@NullMarked
package dev.bursar.position.query;

import org.jspecify.annotations.NullMarked;
