/** Signed checkpoints and receipts: their formats, their routes, and the checks that an outsider runs on them. */
@NullMarked
package dev.bursar.server.proof;

import org.jspecify.annotations.NullMarked;
