package dev.bursar.market.command;

import static dev.bursar.core.command.RuleFixture.THE_ADMIN;
import static dev.bursar.core.command.RuleFixture.USD;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Bps;
import dev.bursar.core.api.Patch;
import dev.bursar.core.api.Who;
import dev.bursar.core.command.RuleFixture;
import dev.bursar.market.api.MarketCommand.BorrowFromMarket;
import dev.bursar.market.api.MarketCommand.ConfigureMarket;
import dev.bursar.market.api.MarketCommand.CreateMarket;
import dev.bursar.market.api.MarketCommand.Liquidate;
import dev.bursar.market.api.MarketCommand.ListMarketAsset;
import dev.bursar.market.api.MarketCommand.PostPrice;
import dev.bursar.market.api.MarketCommand.RepayToMarket;
import dev.bursar.market.api.MarketCommand.SupplyToMarket;
import dev.bursar.market.api.MarketCommand.WithdrawFromMarket;
import dev.bursar.market.api.MarketId;
import dev.bursar.market.api.PriceFeed;
import dev.bursar.party.api.PartyId;
import dev.bursar.privacy.command.Erasures;
import java.util.Map;
import org.junit.jupiter.api.Test;

class MarketPartiesTest {
    private static final MarketId ID = new MarketId("m");

    private final RuleFixture books = new RuleFixture();
    private final Erasures erasures = new Erasures(books);
    private final PartyId bea = books.party("bea", 100_000);

    MarketPartiesTest() {
        PartyId oracle = books.holderOf(Who.ORACLE, "olive");
        books.given(THE_ADMIN, new CreateMarket(ID, null), new ListMarketAsset(ID, USD, null))
                .given(oracle, new PostPrice(ID, USD, Amount.of(100), PriceFeed.Primary))
                .given(
                        bea,
                        new SupplyToMarket(ID, USD, Amount.of(100_000)),
                        new BorrowFromMarket(ID, USD, Amount.of(60_000)));
    }

    @Test
    void aDebtCountsAndThenTheBalance() {
        erasures.refused(bea, "has a debt in the market m");
        books.given(bea, new RepayToMarket(ID, USD, Amount.of(60_000)));
        erasures.refused(bea, "has a balance in the market m");
        books.given(bea, new WithdrawFromMarket(ID, USD, null));
        erasures.succeed(bea);
    }

    @Test
    void collateralWonInALiquidationCounts() {
        PartyId sam = books.party("sam", 1_000);
        books.given(THE_ADMIN, new ConfigureMarket(ID, USD, new Patch(Map.of("collateralFactorBps", new Bps(6_000)))))
                .given(sam, new Liquidate(ID, bea, USD, USD, Amount.of(1_000)));

        erasures.refused(sam, "has a balance in the market m");
        books.given(sam, new WithdrawFromMarket(ID, USD, null));
        erasures.succeed(sam);
    }
}
