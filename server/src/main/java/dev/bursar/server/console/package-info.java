/** The console: pages made on the server from the same commands and queries as the API. */
@NullMarked
package dev.bursar.server.console;

import org.jspecify.annotations.NullMarked;
