package dev.bursar.market.api;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Event;
import dev.bursar.core.api.EventType;
import dev.bursar.core.api.Opens;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.ledger.api.MovesMoney;
import dev.bursar.ledger.api.Posting;
import dev.bursar.ledger.api.Repays;
import dev.bursar.party.api.PartyId;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

public sealed interface MarketEvent extends Event {
    record SupplyChange(PartyId party, AssetId asset, Amount amount, Amount shares) {}

    /** The debt is that afterwards. */
    record DebtChange(PartyId party, AssetId asset, Amount amount, Amount debt) {}

    record FlashLoan(PartyId party, AssetId asset, Amount amount, Amount fee) {}

    record CollectedReserves(AssetId asset, Amount amount) {}

    @EventType("market_created")
    record MarketCreated(MarketSettings settings) implements MarketEvent, Opens {}

    @EventType("market_configured")
    record MarketConfigured(@Nullable AssetId asset, MarketConfiguration settings) implements MarketEvent {}

    @EventType("market_asset_listed")
    record MarketAssetListed(AssetId asset, int decimals, ListingSettings settings) implements MarketEvent {}

    /** The first release's have no {@code graceSeconds}. */
    @EventType("market_pause_set")
    record MarketPauseSet(
            MarketOperation operation,
            boolean paused,
            @Nullable Long graceSeconds) implements MarketEvent {
        public MarketPauseSet(MarketOperation operation, boolean paused) {
            this(operation, paused, 0L);
        }
    }

    @EventType("market_price_posted")
    record MarketPricePosted(AssetId asset, PriceFeed feed, Amount price) implements MarketEvent {}

    @EventType("market_accrued")
    record MarketAccrued(AssetId asset, BigInteger borrowIndex, Amount interest, Amount toReserves)
            implements MarketEvent {}

    @EventType("market_supplied")
    record MarketSupplied(@JsonUnwrapped SupplyChange change, List<Posting> postings)
            implements MarketEvent, MovesMoney {}

    @EventType("market_withdrawn")
    record MarketWithdrawn(@JsonUnwrapped SupplyChange change, List<Posting> postings)
            implements MarketEvent, MovesMoney {}

    @EventType("market_borrowed")
    record MarketBorrowed(@JsonUnwrapped DebtChange change, List<Posting> postings)
            implements MarketEvent, MovesMoney {}

    @EventType("market_repaid")
    record MarketRepaid(@JsonUnwrapped DebtChange change, List<Posting> postings)
            implements MarketEvent, MovesMoney, Repays {}

    @EventType("market_liquidated")
    record MarketLiquidated(@JsonUnwrapped Liquidation liquidation, List<Posting> postings)
            implements MarketEvent, MovesMoney {}

    @EventType("market_debt_written_off")
    record MarketDebtWrittenOff(PartyId party, AssetId asset, Amount amount, Amount reserveLoss, Amount supplierLoss)
            implements MarketEvent {}

    @EventType("market_flash_borrowed")
    record MarketFlashBorrowed(@JsonUnwrapped FlashLoan loan, List<Posting> postings)
            implements MarketEvent, MovesMoney {}

    @EventType("market_flash_repaid")
    record MarketFlashRepaid(@JsonUnwrapped FlashLoan loan, List<Posting> postings)
            implements MarketEvent, MovesMoney, Repays {}

    @EventType("market_reserves_collected")
    record MarketReservesCollected(@JsonUnwrapped CollectedReserves collected, List<Posting> postings)
            implements MarketEvent, MovesMoney {}
}
