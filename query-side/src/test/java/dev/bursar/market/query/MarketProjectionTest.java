package dev.bursar.market.query;

import static dev.bursar.core.query.QueryFixture.ADA;
import static dev.bursar.core.query.QueryFixture.ADMIN;
import static dev.bursar.core.query.QueryFixture.BEN;
import static dev.bursar.core.query.QueryFixture.EVE;
import static dev.bursar.core.query.QueryFixture.USD;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.core.api.Amount;
import dev.bursar.core.query.QueryFixture;
import dev.bursar.ledger.api.Posting;
import dev.bursar.market.api.Activity;
import dev.bursar.market.api.ListingSettings;
import dev.bursar.market.api.MarketAnalytics;
import dev.bursar.market.api.MarketEvent.MarketAssetListed;
import dev.bursar.market.api.MarketEvent.MarketCreated;
import dev.bursar.market.api.MarketEvent.MarketSupplied;
import dev.bursar.market.api.MarketEvent.SupplyChange;
import dev.bursar.market.api.MarketId;
import dev.bursar.market.api.MarketQuery.GetMarket;
import dev.bursar.market.api.MarketQuery.GetMarketAnalytics;
import dev.bursar.market.api.MarketQuery.GetMarketPosition;
import dev.bursar.market.api.MarketQuery.ListMarketActivity;
import dev.bursar.market.api.MarketSettings;
import dev.bursar.party.api.PartyId;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class MarketProjectionTest {
    @RegisterExtension
    final QueryFixture side = new QueryFixture();

    private static final MarketId ID = new MarketId("m");

    @Test
    void activityIsCountedAndListedNewestFirstToWhoeverDidIt() {
        side.given(
                ADMIN,
                ID,
                new MarketCreated(MarketSettings.DEFAULT),
                new MarketAssetListed(USD, 2, ListingSettings.DEFAULT));
        supply(ADA, 10);
        supply(BEN, 20);
        supply(ADA, 30);

        assertThat(side.list(ADA, new ListMarketActivity(ID, null)))
                .extracting(Activity::amount)
                .containsExactly(Amount.of(30), Amount.of(10));
        assertThat(side.list(ADA, new ListMarketActivity(ID, BEN))).isEmpty();
        assertThat(side.ask(EVE, new GetMarketAnalytics(ID)))
                .extracting(MarketAnalytics::users, MarketAnalytics::transactions)
                .containsExactly(2L, 3L);
        assertThat(side.ask(EVE, new GetMarket(ID)).assets().get(0).cash()).isEqualTo(Amount.of(60));
        side.assertUnauthorized(BEN, new GetMarketPosition(ID, ADA));
    }

    private void supply(PartyId party, long minorUnits) {
        Amount amount = Amount.of(minorUnits);
        side.given(
                party,
                ID,
                new MarketSupplied(
                        new SupplyChange(party, USD, amount, amount),
                        Posting.of(party.account(), ID.account(), USD, amount)));
    }
}
