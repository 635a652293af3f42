package dev.bursar.vesting.query;

import dev.bursar.core.api.Amount;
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
            "status, position",
            "holdsMoney, position",
            "grantor, holdsMoney, position",
            "beneficiary, holdsMoney, position"
        })
record VestingRow(
        VestingId id,
        long position,
        PartyId grantor,
        PartyId beneficiary,
        VestingStatus status,
        boolean holdsMoney,
        VestingState state) {
    static VestingRow of(long position, VestingState state) {
        return new VestingRow(
                state.id(),
                position,
                state.grantor(),
                state.beneficiary(),
                state.status(),
                unpaid(state).isPositive(),
                state);
    }

    VestingRow after(VestingEvent event) {
        return of(position, state.after(event));
    }

    /** What the beneficiary has yet to claim, if the schedule runs on as it stands. */
    static Amount unpaid(VestingState grant) {
        return (grant.status() == VestingStatus.Active ? grant.curve().totalAmount() : grant.secured())
                .minus(grant.claimed());
    }
}
