package dev.bursar.offering.command;

import static dev.bursar.core.api.CommonError.InsufficientFunds;
import static dev.bursar.offering.api.OfferingError.NoPendingClaims;
import static dev.bursar.offering.api.OfferingError.PeriodAlreadyDeposited;

import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class ClaimsTest extends OfferingFixture {
    @Test
    void eachPeriodIsPaidAtTheWeightHeldWhenItWasDeposited() {
        books.given(
                issuer,
                deposit(9, 1000),
                share(ada, 1000),
                deposit(3, 1000),
                share(ada, 0),
                deposit(5, 1000),
                share(ada, 2500),
                deposit(1, 1000));

        books.when(ada, claim(0)).expectResultMessagePayload(payout(350, 3L, 1L));
        books.refuses(ada, claim(0), NoPendingClaims);
    }

    @Test
    void aClaimMayStopWithinARunOfPeriods() {
        books.given(
                issuer,
                share(ada, 5000),
                deposit(1, 10),
                deposit(2, 20),
                deposit(3, 40),
                share(ada, 10_000),
                deposit(4, 80));

        books.when(ada, claim(2)).expectResultMessagePayload(payout(15, 1L, 2L));
        books.when(ada, claim(2)).expectResultMessagePayload(payout(100, 3L, 4L));
    }

    @Test
    void aClaimSettlesFiftyPeriodsAtMostWorthlessOnesToo() {
        books.given(issuer, share(ada, 1));
        LongStream.rangeClosed(1, 70).forEach(period -> books.given(issuer, deposit(period, 1)));

        books.when(ada, claim(51))
                .expectResultMessagePayload(
                        payout(0, LongStream.rangeClosed(1, 50).boxed().toArray(Long[]::new)));
    }

    @Test
    void aRefusedDepositLeavesItsPeriodFree() {
        books.refuses(issuer, deposit(1, 1_000_001), InsufficientFunds);

        books.given(issuer, deposit(1, 1)).refuses(issuer, deposit(1, 1), PeriodAlreadyDeposited);
    }
}
