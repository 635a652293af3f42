package dev.bursar.offering.command;

import static dev.bursar.core.api.CommonError.InsufficientFunds;
import static dev.bursar.offering.api.OfferingError.NoPendingClaims;
import static dev.bursar.offering.api.OfferingError.PeriodAlreadyDeposited;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Bps;
import dev.bursar.core.api.Label;
import dev.bursar.core.api.Refusal;
import dev.bursar.core.command.RuleFixture;
import dev.bursar.offering.api.OfferingId;
import dev.bursar.offering.api.PayoutCommand.DepositRevenue;
import dev.bursar.offering.api.PayoutEvent.RevenueDeposited;
import dev.bursar.offering.api.PayoutEvent.SupplyCapReached;
import dev.bursar.offering.api.Pot;
import dev.bursar.offering.api.RegisterOffering;
import dev.bursar.offering.api.RoundingMode;
import dev.bursar.offering.api.Share;
import java.util.List;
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

        books.when(ada, claim(0)).expectResultMessagePayload(payout(350, 0, List.of(3L, 1L)));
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

        books.when(ada, claim(2)).expectResultMessagePayload(payout(15, 2, List.of(1L, 2L)));
        books.when(ada, claim(2)).expectResultMessagePayload(payout(100, 0, List.of(3L, 4L)));
    }

    @Test
    void aClaimSettlesFiftyPeriodsAtMostWorthlessOnesToo() {
        books.given(issuer, share(ada, 1));
        LongStream.rangeClosed(1, 70).forEach(period -> books.given(issuer, deposit(period, 1)));

        books.when(ada, claim(51))
                .expectResultMessagePayload(
                        payout(0, 20, LongStream.rangeClosed(1, 50).boxed().toList()));
    }

    @Test
    void theDepositThatMeetsTheCapSaysSo() {
        OfferingId capped = new OfferingId("capped");
        books.given(
                        issuer,
                        new RegisterOffering(
                                capped,
                                true,
                                new Label("n"),
                                new Label("t"),
                                Bps.ZERO,
                                RuleFixture.USD,
                                Amount.of(100),
                                null))
                .when(issuer, new DepositRevenue(capped, 1, Amount.of(100), null))
                .expectEvents(
                        new RevenueDeposited(
                                issuer,
                                1,
                                Amount.of(100),
                                RuleFixture.USD,
                                1,
                                new Pot(RoundingMode.Truncation, 10_000, 0, 0, Amount.ZERO),
                                RuleFixture.usd(issuer.account(), capped.account(), 100)),
                        new SupplyCapReached(issuer, Amount.of(100)));
    }

    @Test
    void aShareNeedsOneMeasureAndTheRefusalNamesItsHolder() {
        assertThatThrownBy(() -> new Share(ada, null, null))
                .isInstanceOfSatisfying(
                        Refusal.class, refusal -> assertThat(refusal.detail()).contains("ada"));
    }

    @Test
    void aRefusedDepositLeavesItsPeriodFree() {
        books.refuses(issuer, deposit(1, 1_000_001), InsufficientFunds);

        books.given(issuer, deposit(1, 1)).refuses(issuer, deposit(1, 1), PeriodAlreadyDeposited);
    }
}
