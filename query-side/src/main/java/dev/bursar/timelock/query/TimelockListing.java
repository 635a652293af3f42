package dev.bursar.timelock.query;

import dev.bursar.party.api.PartyId;
import dev.bursar.timelock.api.TimelockId;
import dev.bursar.timelock.api.TimelockStatus;

/** A row by which a list finds a timelock. */
sealed interface TimelockListing permits TimelockRow, ClaimantRow {
    TimelockId id();

    long position();

    PartyId depositor();

    TimelockStatus status();
}
