package dev.bursar.market.command;

import static dev.bursar.core.api.CommonError.AlreadyExists;
import static dev.bursar.core.api.CommonError.InvalidValue;
import static dev.bursar.core.command.RuleFixture.THE_ADMIN;
import static dev.bursar.core.command.RuleFixture.USD;
import static dev.bursar.core.command.RuleFixture.usd;
import static dev.bursar.market.api.MarketError.NoDebt;
import static dev.bursar.market.api.MarketError.PriceDeviationExceeded;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Bps;
import dev.bursar.core.api.Patch;
import dev.bursar.core.api.Who;
import dev.bursar.core.command.RuleFixture;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.ledger.api.LedgerCommand.Fund;
import dev.bursar.ledger.api.LedgerCommand.RegisterAsset;
import dev.bursar.market.api.Liquidation;
import dev.bursar.market.api.ListingSettings;
import dev.bursar.market.api.MarketCommand.BorrowFromMarket;
import dev.bursar.market.api.MarketCommand.ConfigureMarket;
import dev.bursar.market.api.MarketCommand.CreateMarket;
import dev.bursar.market.api.MarketCommand.Liquidate;
import dev.bursar.market.api.MarketCommand.ListMarketAsset;
import dev.bursar.market.api.MarketCommand.PostPrice;
import dev.bursar.market.api.MarketCommand.RepayToMarket;
import dev.bursar.market.api.MarketCommand.SupplyToMarket;
import dev.bursar.market.api.MarketCommand.WithdrawFromMarket;
import dev.bursar.market.api.MarketEvent.DebtChange;
import dev.bursar.market.api.MarketEvent.MarketAccrued;
import dev.bursar.market.api.MarketEvent.MarketConfigured;
import dev.bursar.market.api.MarketEvent.MarketLiquidated;
import dev.bursar.market.api.MarketEvent.MarketRepaid;
import dev.bursar.market.api.MarketId;
import dev.bursar.market.api.PriceFeed;
import dev.bursar.party.api.PartyId;
import java.math.BigInteger;
import java.util.Map;
import org.junit.jupiter.api.Test;

class MarketTest {
    private static final MarketId ID = new MarketId("market");
    private static final AssetId GOLD = new AssetId("GOLD");
    private static final long YEAR = 31_536_000;
    private static final MarketAccrued FIRST_YEAR = accrual("1035000000000000000", 3_500, 350);

    private final RuleFixture books = new RuleFixture();
    private final PartyId oracle = books.holderOf(Who.ORACLE, "olive");
    private final PartyId sam = books.party("sam", 2_000_000);
    private final PartyId bea = books.party("bea", 100_000);

    MarketTest() {
        books.given(
                        THE_ADMIN,
                        new RegisterAsset(GOLD, 3),
                        new Fund(bea, GOLD, Amount.of(1_000), null),
                        new CreateMarket(ID, null),
                        list(USD),
                        list(GOLD))
                .given(oracle, new PostPrice(ID, USD, Amount.of(100), PriceFeed.Primary), gold(200_000))
                .given(sam, new SupplyToMarket(ID, USD, Amount.of(1_000_000)));
    }

    @Test
    void manySmallStepsCannotMakeOneLargeOne() {
        for (int second = 1; second <= 50; second++) {
            books.after(1).given(oracle, gold(200_000 + 200L * second));
        }
        books.after(9).refuses(oracle, gold(210_001), PriceDeviationExceeded);
        // At 80 s, the oldest price in force is that of second 20: 204000.
        books.after(21).refuses(oracle, gold(214_201), PriceDeviationExceeded);
        books.refuses(oracle, gold(193_799), PriceDeviationExceeded);
        books.given(oracle, gold(214_200), gold(193_800));
    }

    @Test
    void stepsWithinOneSecondAreHeldToTheFirst() {
        books.given(oracle, gold(195_000), gold(190_000)).refuses(oracle, gold(189_999), PriceDeviationExceeded);
        books.after(61).given(oracle, gold(180_500));
    }

    @Test
    void aNewSettingPricesOnlyTheTimeAfterIt() {
        borrowForAYear();
        Patch dearer = new Patch(Map.of("baseRateBps", new Bps(5_000), "reserveFactorBps", new Bps(5_000)));
        books.when(THE_ADMIN, new ConfigureMarket(ID, USD, dearer))
                .expectEvents(FIRST_YEAR, new MarketConfigured(USD, ListingSettings.DEFAULT.with(dearer)));
        // u = 1031, so r = 5257.
        books.after(YEAR)
                .when(bea, repay(10))
                .expectEvents(accrual("1579099500000000000", 54_410, 27_205), repaid(10, 157_900));
    }

    @Test
    void aCommandThatChangesNothingStoresNoAccrual() {
        borrowForAYear();
        books.when(THE_ADMIN, new ConfigureMarket(ID, USD, new Patch(Map.of("baseRateBps", new Bps(100)))))
                .expectSuccessfulHandlerExecution()
                .expectNoEvents();
        books.refuses(sam, repay(1), NoDebt);
        // Two years of simple interest. Had the first been stored, the second would compound it.
        books.after(YEAR)
                .when(bea, repay(10))
                .expectEvents(accrual("1070000000000000000", 7_000, 700), repaid(10, 106_990));
    }

    @Test
    void theDebtAssetMayBeTheCollateralToo() {
        books.given(
                        bea,
                        new SupplyToMarket(ID, USD, Amount.of(100_000)),
                        new BorrowFromMarket(ID, USD, Amount.of(60_000)))
                .given(
                        THE_ADMIN,
                        new ConfigureMarket(ID, USD, new Patch(Map.of("collateralFactorBps", new Bps(6_000)))))
                .when(sam, new Liquidate(ID, bea, USD, USD, Amount.of(60_000)))
                .expectEvents(new MarketLiquidated(
                        new Liquidation(
                                sam, bea, USD, USD, Amount.of(30_000), Amount.of(33_000), Amount.of(33_000_000_000L)),
                        usd(sam.account(), ID.account(), 30_000)));
        books.when(bea, repay(60_000)).expectEvents(repaid(30_000, 0));
        books.given(bea, new WithdrawFromMarket(ID, USD, null)).given(sam, new WithdrawFromMarket(ID, USD, null));
        assertThat(books.balance(bea.account())).isEqualTo(Amount.of(97_000));
        assertThat(books.balance(sam.account())).isEqualTo(Amount.of(2_003_000));
    }

    @Test
    void aMarketListsAtMost32Assets() {
        for (int number = 3; number <= 32; number++) {
            AssetId asset = new AssetId("A" + number);
            books.given(THE_ADMIN, new RegisterAsset(asset, 0), list(asset));
        }
        AssetId extra = new AssetId("A33");
        books.given(THE_ADMIN, new RegisterAsset(extra, 0)).refuses(THE_ADMIN, list(extra), InvalidValue);
        books.refuses(THE_ADMIN, list(GOLD), AlreadyExists);
    }

    private void borrowForAYear() {
        books.given(
                        bea,
                        new SupplyToMarket(ID, GOLD, Amount.of(1_000)),
                        new BorrowFromMarket(ID, USD, Amount.of(100_000)))
                .after(YEAR);
    }

    private MarketRepaid repaid(long amount, long debt) {
        return new MarketRepaid(
                new DebtChange(bea, USD, Amount.of(amount), Amount.of(debt)), usd(bea.account(), ID.account(), amount));
    }

    private static MarketAccrued accrual(String index, long interest, long toReserves) {
        return new MarketAccrued(USD, new BigInteger(index), Amount.of(interest), Amount.of(toReserves));
    }

    private static RepayToMarket repay(long amount) {
        return new RepayToMarket(ID, USD, Amount.of(amount));
    }

    private static ListMarketAsset list(AssetId asset) {
        return new ListMarketAsset(ID, asset, null);
    }

    private static PostPrice gold(long price) {
        return new PostPrice(ID, GOLD, Amount.of(price), PriceFeed.Primary);
    }
}
