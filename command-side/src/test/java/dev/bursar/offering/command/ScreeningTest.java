package dev.bursar.offering.command;

import static dev.bursar.offering.api.OfferingError.HolderBlacklisted;
import static dev.bursar.offering.api.OfferingError.HolderNotWhitelisted;

import dev.bursar.core.api.Amount;
import dev.bursar.offering.api.ListCommand.AddToBlacklist;
import dev.bursar.offering.api.ListCommand.AddToWhitelist;
import dev.bursar.offering.api.ListCommand.RemoveFromBlacklist;
import dev.bursar.offering.api.ListCommand.RemoveFromWhitelist;
import dev.bursar.offering.api.PayoutCommand.PayOut;
import dev.bursar.offering.api.ReportCommand.ReportRevenue;
import dev.bursar.offering.api.ReportEvent.FirstReportRecorded;
import dev.bursar.offering.api.ReportEvent.RevenueReported;
import java.util.List;
import org.junit.jupiter.api.Test;

class ScreeningTest extends OfferingFixture {
    @Test
    void theBlacklistBeatsTheWhitelistAndABarredHolderKeepsItsMoney() {
        books.given(
                issuer,
                share(ada, 5000),
                share(bob, 5000),
                new AddToWhitelist(ACME, ada),
                new AddToBlacklist(ACME, ada),
                deposit(1, 10));
        books.refuses(ada, claim(0), HolderBlacklisted);
        books.refuses(issuer, new PayOut(ACME, bob, 0), HolderNotWhitelisted);

        books.given(issuer, new RemoveFromBlacklist(ACME, ada), new RemoveFromWhitelist(ACME, ada));

        books.when(ada, claim(0)).expectResultMessagePayload(payout(5, 0, List.of(1L)));
        books.when(issuer, new PayOut(ACME, bob, 0)).expectResultMessagePayload(payout(5, 0, List.of(1L)));
    }

    @Test
    void aReportCarriesTheBlacklistInTheOrderLastAdded() {
        books.given(
                        issuer,
                        new AddToBlacklist(ACME, ada),
                        new AddToBlacklist(ACME, bob),
                        new RemoveFromBlacklist(ACME, ada),
                        new AddToBlacklist(ACME, ada))
                .when(issuer, new ReportRevenue(ACME, 0, Amount.ZERO, false))
                .expectEvents(
                        new FirstReportRecorded(issuer, 0, Amount.ZERO, List.of(bob, ada)),
                        new RevenueReported(issuer, 0, Amount.ZERO, List.of(bob, ada)));
    }
}
