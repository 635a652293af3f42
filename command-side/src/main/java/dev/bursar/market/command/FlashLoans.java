package dev.bursar.market.command;

import static dev.bursar.core.api.CommonError.InvalidAmount;
import static dev.bursar.core.api.FieldName.field;
import static dev.bursar.core.api.Refusal.require;
import static dev.bursar.market.api.MarketError.FlashLoanActive;
import static dev.bursar.market.api.MarketError.FlashLoanNotRepaid;
import static dev.bursar.market.api.MarketError.NoFlashLoan;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Event;
import dev.bursar.core.api.Refusal;
import dev.bursar.core.command.Obligations;
import dev.bursar.core.command.index.Index;
import dev.bursar.core.command.index.Indexer;
import dev.bursar.core.command.index.Indexes;
import dev.bursar.core.command.index.Key;
import dev.bursar.core.log.Caller;
import dev.bursar.core.log.Selective;
import dev.bursar.core.log.Stamp;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.ledger.api.Posting;
import dev.bursar.lending.api.Exact;
import dev.bursar.market.api.Listing;
import dev.bursar.market.api.ListingSettings;
import dev.bursar.market.api.MarketCommand.FlashBorrow;
import dev.bursar.market.api.MarketCommand.FlashRepay;
import dev.bursar.market.api.MarketEvent.FlashLoan;
import dev.bursar.market.api.MarketEvent.MarketFlashBorrowed;
import dev.bursar.market.api.MarketEvent.MarketFlashRepaid;
import dev.bursar.market.api.MarketOperation;
import dev.bursar.market.api.MarketState;
import java.util.Comparator;
import java.util.Optional;
import org.axonframework.commandhandling.CommandHandler;
import org.springframework.stereotype.Component;

/** Loans with no collateral, which are safe because an atomic change that ends with one open is not stored. */
@Component
@Selective
final class FlashLoans implements Indexer, Obligations {
    private record Open(long position, FlashLoan loan) {}

    private final Markets markets;
    private final Index<Open> open;

    /** Every request asks whether any is open, so the answer is one cached row. */
    private final Index<Long> openCount;

    FlashLoans(Indexes indexes, Markets markets) {
        this.markets = markets;
        this.open = indexes.index("flash-loan", Open.class);
        this.openCount = indexes.index("flash-loans", Long.class);
    }

    @CommandHandler
    FlashLoan handle(FlashBorrow command, Caller borrower) {
        MarketState market = markets.openFor(MarketOperation.FlashBorrow, command.id());
        Listing listing = market.listing(command.asset());
        ListingSettings settings = listing.settings();
        Amount amount = command.amount();
        amount.requirePositive("amount");
        Borrowing.requireBorrowable(listing);
        amount.requireAtLeast(settings.flashMin(), "amount");
        require(
                settings.flashMax().isZero() || amount.isAtMost(settings.flashMax()),
                InvalidAmount,
                "%s may be %s, but is %s.",
                field("amount"),
                listing.asset().amount(settings.flashMax()),
                listing.asset().amount(amount));
        require(
                !open.has(Key.of(market.id(), listing.asset(), borrower.party())),
                FlashLoanActive,
                "%s has a flash loan of %s open. Repay it first.",
                borrower.party(),
                listing.asset());
        Borrowing.requireLiquidity(amount, listing);

        FlashLoan loan = new FlashLoan(
                borrower.party(),
                listing.asset(),
                amount,
                Exact.rateUp(amount, market.settings().flashFeeBps()));
        markets.record(
                market.id(),
                new MarketFlashBorrowed(
                        loan, Posting.of(market.id().account(), borrower.account(), listing.asset(), amount)));
        return loan;
    }

    @CommandHandler
    FlashLoan handle(FlashRepay command, Caller borrower) {
        AssetId asset = markets.stored(command.id()).listing(command.asset()).asset();
        FlashLoan loan = Refusal.unlessNull(
                        open.find(Key.of(command.id(), asset, borrower.party())),
                        NoFlashLoan,
                        "%s has no flash loan of %s open in this batch.",
                        borrower.party(),
                        asset)
                .loan();
        markets.record(
                command.id(),
                new MarketFlashRepaid(
                        loan,
                        Posting.of(
                                borrower.account(),
                                command.id().account(),
                                asset,
                                loan.amount().plus(loan.fee()))));
        return loan;
    }

    @Override
    public Optional<Unsettled> firstUnsettled() {
        if (openCount.get(Key.NONE, 0L) == 0) {
            return Optional.empty();
        }
        return open.scan(Key.NONE)
                .min(Comparator.comparingLong(Open::position))
                .map(first -> new Unsettled(
                        first.position(),
                        new Refusal(
                                FlashLoanNotRepaid,
                                "The flash loan of %s %s needs a flash-repay later in the same atomic batch.",
                                first.loan().asset().amount(first.loan().amount()),
                                first.loan().asset())));
    }

    @Override
    public void on(Event event, Stamp stamp) {
        if (event instanceof MarketFlashBorrowed e) {
            open.put(
                    Key.of(stamp.sourceId(), e.loan().asset(), e.loan().party()), new Open(stamp.position(), e.loan()));
            openCount.update(Key.NONE, 0L, count -> count + 1);
        } else if (event instanceof MarketFlashRepaid e) {
            open.remove(Key.of(stamp.sourceId(), e.loan().asset(), e.loan().party()));
            openCount.update(Key.NONE, count -> count - 1);
        }
    }
}
