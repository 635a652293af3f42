/** Registering parties, and issuing, revoking and checking their keys. */
@NullMarked
package dev.bursar.party.command;

import org.jspecify.annotations.NullMarked;
