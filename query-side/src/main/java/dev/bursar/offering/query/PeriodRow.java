package dev.bursar.offering.query;

import dev.bursar.core.log.ClockResets;
import dev.bursar.core.query.table.Table;
import dev.bursar.offering.api.OfferingId;
import dev.bursar.offering.api.Period;
import org.jspecify.annotations.Nullable;

@Table(name = "offering_period", key = "offering, ordinal")
record PeriodRow(
        OfferingId offering,
        long ordinal,
        long position,
        Period state,
        @Nullable Long snapshotReference) {
    Period asMade(ClockResets resets) {
        return state.asMade(position, resets);
    }
}
