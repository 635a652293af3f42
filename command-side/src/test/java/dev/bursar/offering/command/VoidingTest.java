package dev.bursar.offering.command;

import static dev.bursar.offering.api.OfferingError.NoPendingClaims;
import static dev.bursar.offering.api.OfferingError.PeriodAlreadyClaimed;
import static dev.bursar.offering.api.OfferingError.VoidTooLate;

import dev.bursar.core.api.Command;
import dev.bursar.core.command.RuleFixture;
import dev.bursar.offering.api.PayoutCommand.VoidDeposit;
import dev.bursar.offering.api.SettingsCommand.SetClaimDelay;
import java.util.List;
import org.junit.jupiter.api.Test;

class VoidingTest extends OfferingFixture {
    @Test
    void aWeightChangedBeforeTheVoidHoldsForTheNextDeposit() {
        books.given(issuer, share(ada, 5000), deposit(1, 100), share(ada, 1000), undo(1), deposit(1, 100));

        books.when(ada, claim(0)).expectResultMessagePayload(payout(10, 0, List.of(1L)));
    }

    @Test
    void claimsPassOverVoidedDepositsAndDoNotCountThem() {
        books.given(
                issuer,
                share(ada, 10_000),
                deposit(1, 1),
                deposit(2, 2),
                deposit(3, 4),
                undo(3),
                undo(2),
                deposit(4, 8),
                deposit(5, 16),
                deposit(6, 32),
                undo(6));

        books.when(ada, claim(2)).expectResultMessagePayload(payout(9, 1, List.of(1L, 4L)));
        books.when(ada, claim(2)).expectResultMessagePayload(payout(16, 0, List.of(5L)));
        books.refuses(ada, claim(0), NoPendingClaims);
    }

    @Test
    void aClaimWorthNothingStillCountsAsAClaim() {
        books.given(issuer, share(ada, 1), deposit(1, 1)).given(ada, claim(0));

        books.refuses(issuer, undo(1), PeriodAlreadyClaimed);
    }

    @Test
    void theIssuersTimeIsFixedAtTheDeposit() {
        books.given(issuer, deposit(1, 1), new SetClaimDelay(ACME, 7200), deposit(2, 1), new SetClaimDelay(ACME, 0));
        books.after(7199).given(issuer, undo(2), new SetClaimDelay(ACME, 86_400));

        books.refuses(issuer, undo(1), VoidTooLate);
        books.given(RuleFixture.THE_ADMIN, undo(1));
    }

    private static Command undo(long periodId) {
        return new VoidDeposit(ACME, periodId);
    }
}
