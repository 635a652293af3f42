package dev.bursar.timelock.query;

import dev.bursar.core.query.table.Table;
import dev.bursar.party.api.PartyId;
import dev.bursar.timelock.api.TimelockId;
import dev.bursar.timelock.api.TimelockStatus;

@Table(
        name = "timelock_claimant",
        key = "claimant, position",
        indexes = {"position", "claimant, depositor, position", "claimant, status, position"})
record ClaimantRow(PartyId claimant, long position, TimelockId id, PartyId depositor, TimelockStatus status)
        implements TimelockListing {}
