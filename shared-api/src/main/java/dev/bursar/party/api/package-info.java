/** Parties, their keys and their agents. */
@NullMarked
package dev.bursar.party.api;

import org.jspecify.annotations.NullMarked;
