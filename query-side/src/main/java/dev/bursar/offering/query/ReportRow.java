package dev.bursar.offering.query;

import dev.bursar.core.api.Amount;
import dev.bursar.core.query.table.Table;
import dev.bursar.offering.api.OfferingId;

@Table(name = "offering_report", key = "offering, periodId")
record ReportRow(OfferingId offering, long periodId, Amount amount) {}
