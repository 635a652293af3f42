package dev.bursar.market.console;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Bps;
import dev.bursar.core.api.Refusal;
import dev.bursar.core.console.Lexicon;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.market.api.Liquidation;
import dev.bursar.market.api.MarketCommand.FlashBorrow;
import dev.bursar.market.api.MarketCommand.Liquidate;
import dev.bursar.market.api.MarketError;
import dev.bursar.market.api.MarketEvent.MarketAccrued;
import dev.bursar.market.api.MarketEvent.MarketAssetListed;
import dev.bursar.market.api.MarketEvent.MarketBorrowed;
import dev.bursar.market.api.MarketEvent.MarketConfigured;
import dev.bursar.market.api.MarketEvent.MarketCreated;
import dev.bursar.market.api.MarketEvent.MarketDebtWrittenOff;
import dev.bursar.market.api.MarketEvent.MarketFlashBorrowed;
import dev.bursar.market.api.MarketEvent.MarketFlashRepaid;
import dev.bursar.market.api.MarketEvent.MarketLiquidated;
import dev.bursar.market.api.MarketEvent.MarketPauseSet;
import dev.bursar.market.api.MarketEvent.MarketPricePosted;
import dev.bursar.market.api.MarketEvent.MarketRepaid;
import dev.bursar.market.api.MarketEvent.MarketReservesCollected;
import dev.bursar.market.api.MarketEvent.MarketSupplied;
import dev.bursar.market.api.MarketEvent.MarketWithdrawn;
import dev.bursar.market.api.MarketId;
import dev.bursar.market.api.MarketOperation;
import dev.bursar.market.api.MarketView;
import dev.bursar.market.api.PriceFeed;
import dev.bursar.party.api.PartyId;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.util.Optional;
import java.util.stream.Stream;

final class MarketWords {
    private MarketWords() {}

    static void describe(Lexicon words) {
        words.title(MarketSupplied.class, "Supplied to a market")
                .title(MarketWithdrawn.class, "Withdrawal from a market")
                .title(MarketBorrowed.class, "Borrowed from a market")
                .title(MarketRepaid.class, "Repaid to a market")
                .title(MarketLiquidated.class, "Position liquidated")
                .title(MarketFlashBorrowed.class, "Flash loan")
                .title(MarketFlashRepaid.class, "Flash loan repaid");
        words.name(
                MarketId.class,
                "Market",
                MarketView.class,
                (visit, market) -> Shown.text(MarketAtHand.nameOf(market.id())));
        Stream.concat(MarketSetting.OF_MARKET.stream(), MarketSetting.OF_ASSET.stream())
                .forEach(setting -> words.field(MarketView.class, setting.name(), setting.label(), null));
        words.field(MarketView.class, "price", "Price, in the market's smallest unit", null);
        events(words);
        refusals(words);
    }
    /** For the middle of a sentence. */
    static String of(MarketOperation operation) {
        return switch (operation) {
            case Supply -> "supplying";
            case Withdraw -> "withdrawals";
            case Borrow -> "borrowing";
            case Repay -> "repayments";
            case Liquidate -> "liquidations";
            case FlashBorrow -> "flash loans";
        };
    }

    private static void events(Lexicon words) {
        words.event(MarketCreated.class, (visit, event, stamp) -> "Opened the market")
                .event(
                        MarketAssetListed.class,
                        (visit, event, stamp) -> "Listed " + event.asset().value())
                .event(
                        MarketConfigured.class,
                        (visit, event, stamp) -> "Changed the settings of "
                                + Optional.ofNullable(event.asset())
                                        .map(AssetId::value)
                                        .orElse("the market"))
                .event(
                        MarketPauseSet.class,
                        (visit, event, stamp) -> (event.paused() ? "Paused " : "Resumed ") + of(event.operation()))
                .event(
                        MarketPricePosted.class,
                        (visit, event, stamp) -> "Priced 1 %s at %s%s"
                                .formatted(
                                        event.asset().value(),
                                        MarketAtHand.read(visit, stamp.sourceId())
                                                .value(event.price().value()),
                                        event.feed() == PriceFeed.Fallback ? " on the fallback feed" : ""))
                .event(
                        MarketAccrued.class,
                        (visit, event, stamp) -> "Added " + visit.show().money(event.interest(), event.asset())
                                + " of interest to debts")
                .event(
                        MarketSupplied.class,
                        (visit, event, stamp) -> deed(
                                visit,
                                event.change().party(),
                                "supplied",
                                event.change().amount(),
                                event.change().asset()))
                .event(
                        MarketWithdrawn.class,
                        (visit, event, stamp) -> deed(
                                visit,
                                event.change().party(),
                                "withdrew",
                                event.change().amount(),
                                event.change().asset()))
                .event(
                        MarketBorrowed.class,
                        (visit, event, stamp) -> deed(
                                visit,
                                event.change().party(),
                                "borrowed",
                                event.change().amount(),
                                event.change().asset()))
                .event(
                        MarketRepaid.class,
                        (visit, event, stamp) -> deed(
                                visit,
                                event.change().party(),
                                "repaid",
                                event.change().amount(),
                                event.change().asset()))
                .event(
                        MarketFlashBorrowed.class,
                        (visit, event, stamp) -> deed(
                                visit,
                                event.loan().party(),
                                "took a flash loan of",
                                event.loan().amount(),
                                event.loan().asset()))
                .event(
                        MarketFlashRepaid.class,
                        (visit, event, stamp) -> deed(
                                        visit,
                                        event.loan().party(),
                                        "repaid a flash loan of",
                                        event.loan().amount(),
                                        event.loan().asset())
                                + ", with a fee of "
                                + visit.show()
                                        .money(event.loan().fee(), event.loan().asset()))
                .event(MarketLiquidated.class, (visit, event, stamp) -> {
                    Liquidation deal = event.liquidation();
                    return "%s of the debt of %s, and seized %s"
                            .formatted(
                                    deed(visit, deal.liquidator(), "repaid", deal.repaid(), deal.debtAsset()),
                                    visit.show().name(deal.borrower()),
                                    visit.show().money(deal.seized(), deal.collateralAsset()));
                })
                .event(
                        MarketDebtWrittenOff.class,
                        (visit, event, stamp) -> "Wrote off %s that %s owed"
                                .formatted(
                                        visit.show().money(event.amount(), event.asset()),
                                        visit.show().name(event.party())))
                .event(
                        MarketReservesCollected.class,
                        (visit, event, stamp) -> "Paid "
                                + visit.show()
                                        .money(
                                                event.collected().amount(),
                                                event.collected().asset()) + " of reserves to the treasury");
    }

    private static void refusals(Lexicon words) {
        words.refusal(
                        MarketError.StalePrice,
                        (visit, refusal) -> valueIn(refusal, AssetId.class)
                                        .map(AssetId::value)
                                        .orElse("An asset") + " has no fresh price. Try again once one is posted.")
                .refusal(
                        MarketError.OperationPaused,
                        (visit, refusal) -> valueIn(refusal, MarketOperation.class)
                                .map(operation -> "This market has paused " + of(operation) + '.')
                                .or(() -> valueIn(refusal, Instant.class)
                                        .map(until -> "Borrowers have until "
                                                + visit.show().time(until) + " to repay before anyone is liquidated."))
                                .orElse("Nobody is liquidated while repayments are paused."))
                .refusal(
                        MarketError.InsufficientCollateralRatio,
                        (visit, refusal) ->
                                "This would leave a collateral ratio of %s, and it must stay at %s or more. Try a smaller amount, or supply more first."
                                        .formatted(
                                                valueIn(refusal, BigInteger.class)
                                                        .map(ratio ->
                                                                visit.show().percent(new BigDecimal(ratio, 2)))
                                                        .orElse(Shown.NONE),
                                                visit.show()
                                                        .percent(valueIn(refusal, Bps.class)
                                                                .orElse(null))))
                .refusal(
                        MarketError.InsufficientLiquidity,
                        (visit, refusal) -> "Only %s can be taken out now."
                                .formatted(visit.show()
                                        .any(
                                                "",
                                                refusal.values()
                                                        .get(refusal.values().size() - 1),
                                                Optional.empty())))
                .refusal(
                        MarketError.NotLiquidatable, "This position has enough collateral, so it cannot be liquidated.")
                .refusal(MarketError.SelfLiquidation, "You cannot liquidate your own position. Repay it instead.")
                .refusal(MarketError.DepositTooSmall, "This amount is too small to supply.")
                .refusal(
                        MarketError.FlashLoanNotRepaid,
                        "A flash loan must be repaid in the same instant, which only a program can do.");
    }

    private static String deed(Visit visit, PartyId party, String verb, Amount amount, AssetId asset) {
        return visit.show().name(party) + " " + verb + ' ' + visit.show().money(amount, asset);
    }

    private static <T> Optional<T> valueIn(Refusal refusal, Class<T> type) {
        return refusal.values().stream()
                .filter(type::isInstance)
                .map(type::cast)
                .findFirst();
    }
}
