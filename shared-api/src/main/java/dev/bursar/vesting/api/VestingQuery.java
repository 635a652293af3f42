package dev.bursar.vesting.api;

import dev.bursar.core.api.Get;
import dev.bursar.core.api.Page;
import dev.bursar.core.api.Query;
import dev.bursar.party.api.PartyId;
import org.jspecify.annotations.Nullable;

public interface VestingQuery {
    @Get(path = "/vestings")
    record ListVestings(
            @Nullable PartyId grantor,
            @Nullable PartyId beneficiary,
            @Nullable VestingStatus status,
            @Nullable Boolean holdsMoney)
            implements Query<Page<VestingView>> {
        public ListVestings(@Nullable PartyId grantor, @Nullable PartyId beneficiary, @Nullable VestingStatus status) {
            this(grantor, beneficiary, status, null);
        }
    }

    @Get(path = "/vestings/{id}")
    record GetVesting(VestingId id) implements Query<VestingView> {}
}
