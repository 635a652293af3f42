package dev.bursar.offering.api;

import static dev.bursar.core.api.Who.ISSUER;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Default;
import dev.bursar.core.api.Post;

/** The audit record of revenue. It moves no money. */
public sealed interface ReportCommand extends OfferingCommand {
    @Post(path = "/offerings/{id}/report-revenue", who = ISSUER, result = ReportResult.class)
    record ReportRevenue(
            OfferingId id,
            long periodId,
            Amount amount,
            @Default("false") boolean overrideExisting) implements ReportCommand {}
}
