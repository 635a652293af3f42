/** Commands, batches and queries over HTTP, and the problems that they are refused with. */
@NullMarked
package dev.bursar.server.http;

import org.jspecify.annotations.NullMarked;
