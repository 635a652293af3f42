package dev.bursar.vesting.query;

import dev.bursar.core.query.table.Table;
import dev.bursar.party.api.PartyId;
import dev.bursar.vesting.api.VestingEvent;
import dev.bursar.vesting.api.VestingId;
import dev.bursar.vesting.api.VestingState;
import dev.bursar.vesting.api.VestingStatus;

@Table(
        name = "vesting",
        key = "id",
        indexes = {
            "position",
            "grantor, position",
            "beneficiary, position",
            "grantor, beneficiary, position",
            "status, position"
        })
record VestingRow(
        VestingId id, long position, PartyId grantor, PartyId beneficiary, VestingStatus status, VestingState state) {
    static VestingRow of(long position, VestingState state) {
        return new VestingRow(state.id(), position, state.grantor(), state.beneficiary(), state.status(), state);
    }

    VestingRow after(VestingEvent event) {
        return of(position, state.after(event));
    }
}
