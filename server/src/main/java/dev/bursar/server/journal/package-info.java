@NullMarked
package dev.bursar.server.journal;

import org.jspecify.annotations.NullMarked;
