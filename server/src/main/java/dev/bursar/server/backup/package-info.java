/** The archive, and the work on a stopped store: backing up, restoring, and issuing a key. */
@NullMarked
package dev.bursar.server.backup;

import org.jspecify.annotations.NullMarked;
