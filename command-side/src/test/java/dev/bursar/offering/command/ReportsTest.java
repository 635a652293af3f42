package dev.bursar.offering.command;

import static dev.bursar.core.api.CommonError.Overflow;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Command;
import dev.bursar.offering.api.ReportCommand.ReportRevenue;
import dev.bursar.offering.api.ReportEvent.FirstReportRecorded;
import dev.bursar.offering.api.ReportEvent.ReportBelowThreshold;
import dev.bursar.offering.api.ReportEvent.ReportOverridden;
import dev.bursar.offering.api.ReportEvent.ReportRejected;
import dev.bursar.offering.api.ReportEvent.RevenueReported;
import dev.bursar.offering.api.SettingsCommand.SetMinRevenueThreshold;
import java.util.List;
import org.junit.jupiter.api.Test;

class ReportsTest extends OfferingFixture {
    private static Command report(long periodId, long amount, boolean override) {
        return new ReportRevenue(ACME, periodId, Amount.of(amount), override);
    }

    @Test
    void aReportBelowTheThresholdLeavesItsPeriodFree() {
        books.given(issuer, new SetMinRevenueThreshold(ACME, Amount.of(100)))
                .when(issuer, report(1, 99, false))
                .expectEvents(new ReportBelowThreshold(issuer, 1, Amount.of(99), Amount.of(100)));

        books.when(issuer, report(1, 100, false))
                .expectEvents(
                        new FirstReportRecorded(issuer, 1, Amount.of(100), List.of()),
                        new RevenueReported(issuer, 1, Amount.of(100), List.of()));
    }

    @Test
    void onlyAnOverrideCorrectsAReportAndItIgnoresTheThreshold() {
        books.given(issuer, report(1, 500, false), new SetMinRevenueThreshold(ACME, Amount.of(100)))
                .when(issuer, report(1, 7, false))
                .expectEvents(new ReportRejected(issuer, 1, Amount.of(7), Amount.of(500), List.of()));

        books.when(issuer, report(1, 7, true))
                .expectEvents(
                        new ReportOverridden(issuer, 1, Amount.of(7), Amount.of(500), List.of()),
                        new RevenueReported(issuer, 1, Amount.of(7), List.of()));
    }

    @Test
    void theTotalCannotOverflowButAnOverrideFreesWhatItReplaces() {
        Command largest = new ReportRevenue(ACME, 1, new Amount(Amount.MAX), true);

        books.given(issuer, largest, largest).refuses(issuer, report(2, 1, false), Overflow);
    }
}
