/** Prepaid vaults, and the revenue pools that they pay into. */
@NullMarked
package dev.bursar.vault.api;

import org.jspecify.annotations.NullMarked;
