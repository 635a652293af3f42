/** Running the commands that time makes due. */
@NullMarked
package dev.bursar.server.sweep;

import org.jspecify.annotations.NullMarked;
