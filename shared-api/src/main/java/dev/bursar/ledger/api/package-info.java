/** Assets, accounts and the postings that move money between them. */
@NullMarked
package dev.bursar.ledger.api;

import org.jspecify.annotations.NullMarked;
