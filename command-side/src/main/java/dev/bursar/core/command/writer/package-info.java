/** The write path: a bounded queue, one writer, and many commands to a commit. */
@NullMarked
package dev.bursar.core.command.writer;

import org.jspecify.annotations.NullMarked;
