@NullMarked
package dev.bursar.server.clock;

import org.jspecify.annotations.NullMarked;
