/** The key that signs the log's checkpoints. */
@NullMarked
package dev.bursar.proof.command;

import org.jspecify.annotations.NullMarked;
