package dev.bursar.offering.query;

import dev.bursar.core.api.Label;
import dev.bursar.core.query.table.Table;
import dev.bursar.offering.api.AuditSummary;
import dev.bursar.offering.api.OfferingEvent;
import dev.bursar.offering.api.OfferingId;
import dev.bursar.offering.api.OfferingState;
import dev.bursar.offering.api.PayoutEvent.RevenueDeposited;
import dev.bursar.offering.api.ReportEvent;
import dev.bursar.offering.api.Terms;
import dev.bursar.party.api.PartyId;
import org.jspecify.annotations.Nullable;

/** An offering, and the ordinal of its last deposit, voided or not. */
@Table(
        name = "offering",
        key = "id",
        indexes = {
            "position",
            "issuer, position",
            "pendingIssuer, position",
            "namespace, position",
            "token, position",
            "issuer, hasSurplus, position"
        })
record OfferingRow(
        OfferingId id,
        long position,
        PartyId issuer,
        @Nullable PartyId pendingIssuer,
        Label namespace,
        Label token,
        boolean hasSurplus,
        long lastOrdinal,
        OfferingState state,
        AuditSummary summary) {
    static OfferingRow of(long position, long lastOrdinal, OfferingState state, AuditSummary summary) {
        Terms terms = state.terms();
        return new OfferingRow(
                terms.id(),
                position,
                state.control().issuer(),
                state.control().pendingIssuer(),
                terms.namespace(),
                terms.token(),
                state.funds().reclaimable().isPositive(),
                lastOrdinal,
                state,
                summary);
    }

    OfferingRow after(OfferingEvent event) {
        return of(
                position,
                event instanceof RevenueDeposited e ? e.ordinal() : lastOrdinal,
                state.after(event),
                event instanceof ReportEvent report ? summary.after(report) : summary);
    }
}
