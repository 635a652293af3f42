/** The log as Server-Sent Events. No thread ever waits for a reader. */
@NullMarked
package dev.bursar.server.stream;

import org.jspecify.annotations.NullMarked;
