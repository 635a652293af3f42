/** The Merkle tree over the log's lines, as a read model, and the proofs that are read from it. */
@NullMarked
package dev.bursar.proof.query;

import org.jspecify.annotations.NullMarked;
