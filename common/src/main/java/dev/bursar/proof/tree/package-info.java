/** The arithmetic of RFC 6962's Merkle tree. It knows nothing of events or stores. */
@NullMarked
package dev.bursar.proof.tree;

import org.jspecify.annotations.NullMarked;
