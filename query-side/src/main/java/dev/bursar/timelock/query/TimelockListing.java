package dev.bursar.timelock.query;

import dev.bursar.timelock.api.TimelockId;

/** A row by which a list finds a timelock. */
sealed interface TimelockListing permits TimelockRow, ClaimantRow {
    TimelockId id();
}
