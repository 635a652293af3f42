package dev.bursar.offering.query;

import dev.bursar.core.api.Label;
import dev.bursar.core.query.table.Table;
import dev.bursar.core.query.table.Tables;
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
            "issuer, hasSurplus, position",
            "issuer, awaitsIssuer, position"
        })
record OfferingRow(
        OfferingId id,
        long position,
        PartyId issuer,
        @Nullable PartyId pendingIssuer,
        Label namespace,
        Label token,
        boolean hasSurplus,
        boolean awaitsIssuer,
        long lastOrdinal,
        DepositBacklog backlog,
        OfferingState state,
        AuditSummary summary) {
    static OfferingRow of(
            long position, long lastOrdinal, DepositBacklog backlog, OfferingState state, AuditSummary summary) {
        Terms terms = state.terms();
        return new OfferingRow(
                terms.id(),
                position,
                state.control().issuer(),
                state.control().pendingIssuer(),
                terms.namespace(),
                terms.token(),
                state.funds().reclaimable().isPositive(),
                !state.control().paused()
                        && (state.allocation().holderCount() == 0
                                ? state.funds().periodCount() == 0
                                : backlog.waits()),
                lastOrdinal,
                backlog,
                state,
                summary);
    }

    OfferingRow after(OfferingEvent event, Tables tables) {
        return of(
                position,
                event instanceof RevenueDeposited e ? e.ordinal() : lastOrdinal,
                backlog.after(event, state.terms(), tables),
                state.after(event),
                event instanceof ReportEvent report ? summary.after(report) : summary);
    }
}
