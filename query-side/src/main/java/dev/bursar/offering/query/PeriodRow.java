package dev.bursar.offering.query;

import dev.bursar.core.query.table.Table;
import dev.bursar.offering.api.OfferingId;
import dev.bursar.offering.api.Period;
import org.jspecify.annotations.Nullable;

@Table(name = "offering_period", key = "offering, ordinal")
record PeriodRow(
        OfferingId offering,
        long ordinal,
        Period state,
        @Nullable Long snapshotReference) {}
