/** The views of vaults and revenue pools. */
@NullMarked
package dev.bursar.vault.query;

import org.jspecify.annotations.NullMarked;
