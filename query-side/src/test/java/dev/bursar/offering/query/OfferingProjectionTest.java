package dev.bursar.offering.query;

import static dev.bursar.core.query.QueryFixture.ADA;
import static dev.bursar.core.query.QueryFixture.BEN;
import static dev.bursar.core.query.QueryFixture.EVE;
import static dev.bursar.core.query.QueryFixture.USD;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Bps;
import dev.bursar.core.api.Label;
import dev.bursar.core.query.QueryFixture;
import dev.bursar.ledger.api.Posting;
import dev.bursar.offering.api.Claimable;
import dev.bursar.offering.api.HolderQuery.GetClaimable;
import dev.bursar.offering.api.HolderQuery.ListPendingPeriods;
import dev.bursar.offering.api.ListEvent.Blacklisted;
import dev.bursar.offering.api.OfferingEvent;
import dev.bursar.offering.api.OfferingId;
import dev.bursar.offering.api.OfferingQuery.ListOfferings;
import dev.bursar.offering.api.OfferingRegistered;
import dev.bursar.offering.api.PayoutEvent.DepositVoided;
import dev.bursar.offering.api.PayoutEvent.RevenueDeposited;
import dev.bursar.offering.api.PendingPeriod;
import dev.bursar.offering.api.Pot;
import dev.bursar.offering.api.ReportEvent.RevenueReported;
import dev.bursar.offering.api.RoundingMode;
import dev.bursar.offering.api.ShareEvent.ShareSet;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class OfferingProjectionTest {
    @RegisterExtension
    final QueryFixture side = new QueryFixture();

    private static final OfferingId ID = new OfferingId("o");

    @Test
    void eachPeriodIsOwedAtTheShareHeldWhenItWasDeposited() {
        side.given(
                ADA,
                ID,
                new OfferingRegistered(ADA, new Label("n"), new Label("t"), new Bps(1_000), USD, 2, Amount.ZERO, null),
                new ShareSet(ADA, BEN, new Bps(2_500), null, 0, 0),
                deposit(1, 2_500),
                new ShareSet(ADA, BEN, new Bps(5_000), null, 2_500, 1),
                deposit(2, 5_000));

        assertThat(side.list(BEN, new ListPendingPeriods(ID, null)))
                .extracting(PendingPeriod::payout)
                .containsExactly(Amount.of(100), Amount.of(200));
        assertThat(side.ask(BEN, new GetClaimable(ID, null)).amount()).isEqualTo(Amount.of(300));
        assertThat(side.list(EVE, new ListOfferings(ADA, null, null))).isEmpty();
        side.assertUnauthorized(EVE, new GetClaimable(ID, BEN));

        side.given(ADA, ID, new Blacklisted(ADA, BEN));
        assertThat(side.ask(BEN, new GetClaimable(ID, null)))
                .extracting(Claimable::owed, Claimable::amount)
                .containsExactly(Amount.of(300), Amount.ZERO);
    }

    @Test
    void anOfferingAwaitsItsIssuerUntilItHasHoldersAndTheirPartIsDeposited() {
        side.given(
                ADA,
                ID,
                new OfferingRegistered(ADA, new Label("n"), new Label("t"), new Bps(1_000), USD, 2, Amount.ZERO, null));
        assertThat(awaitsIssuerAfter()).isTrue();
        assertThat(awaitsIssuerAfter(new ShareSet(ADA, BEN, new Bps(2_500), null, 0, 0)))
                .isFalse();
        assertThat(awaitsIssuerAfter(report(1, 4_000))).isTrue();
        assertThat(awaitsIssuerAfter(deposit(1, 2_500))).isFalse();
        assertThat(awaitsIssuerAfter(report(2, 9)))
                .as("a tenth of 9 is nothing")
                .isFalse();
        assertThat(awaitsIssuerAfter(report(2, 4_000), report(3, 4_000), report(3, 0)))
                .isTrue();
        assertThat(awaitsIssuerAfter(deposit(2, 2_500))).isFalse();
        Amount all = Amount.of(400);
        assertThat(awaitsIssuerAfter(new DepositVoided(
                        ADA, 2, all, all, 2, Amount.of(300), 0, Posting.of(ID.account(), ADA.account(), USD, all))))
                .isTrue();
        assertThat(awaitsIssuerAfter(report(2, 0))).isFalse();
    }

    private boolean awaitsIssuerAfter(OfferingEvent... events) {
        Stream.of(events).forEach(event -> side.given(ADA, ID, event));
        boolean awaits =
                !side.list(ADA, new ListOfferings(ADA, null, null, null, true)).isEmpty();
        assertThat(side.list(ADA, new ListOfferings(null, null, null, null, !awaits)))
                .isEmpty();
        return awaits;
    }

    private static RevenueReported report(long period, long amount) {
        return new RevenueReported(ADA, period, Amount.of(amount), List.of());
    }

    private static RevenueDeposited deposit(long ordinal, long allocated) {
        Amount amount = Amount.of(400);
        return new RevenueDeposited(
                ADA,
                ordinal,
                amount,
                USD,
                ordinal,
                Pot.of(amount, RoundingMode.Truncation, Bps.WHOLE, allocated, 1),
                Posting.of(ADA.account(), ID.account(), USD, amount));
    }
}
