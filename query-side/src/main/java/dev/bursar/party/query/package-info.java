/** Parties and their keys. */
@NullMarked
package dev.bursar.party.query;

import org.jspecify.annotations.NullMarked;
