/** The rules of vaults and revenue pools. */
@NullMarked
package dev.bursar.vault.command;

import org.jspecify.annotations.NullMarked;
