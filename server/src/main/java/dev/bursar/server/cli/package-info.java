@NullMarked
package dev.bursar.server.cli;

import org.jspecify.annotations.NullMarked;
