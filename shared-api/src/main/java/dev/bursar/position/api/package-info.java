@NullMarked
package dev.bursar.position.api;

import org.jspecify.annotations.NullMarked;
