package dev.bursar.timelock.query;

import dev.bursar.core.query.table.Table;
import dev.bursar.party.api.PartyId;
import dev.bursar.timelock.api.TimelockId;
import dev.bursar.timelock.api.TimelockState;
import dev.bursar.timelock.api.TimelockStatus;

@Table(
        name = "timelock",
        key = "id",
        indexes = {"position", "depositor, position", "status, position", "depositor, status, position"})
record TimelockRow(
        TimelockId id, long position, long changedAt, PartyId depositor, TimelockStatus status, TimelockState state)
        implements TimelockListing {}
