package dev.bursar.invoice.command;

import static dev.bursar.core.api.CommonError.InvalidAmount;
import static dev.bursar.core.api.FieldName.field;
import static dev.bursar.core.api.Refusal.require;
import static dev.bursar.invoice.api.InvoiceError.InvoiceAmountInvalid;
import static dev.bursar.invoice.api.InvoiceError.MaxBidsPerInvoiceExceeded;
import static dev.bursar.invoice.api.InvoiceError.OperationNotAllowed;

import dev.bursar.core.api.Amount;
import dev.bursar.invoice.api.Bid;
import dev.bursar.invoice.api.BidCommand.PlaceBid;
import dev.bursar.invoice.api.BidEvent.BidAccepted;
import dev.bursar.invoice.api.BidEvent.BidPlaced;
import dev.bursar.invoice.api.BidId;
import dev.bursar.invoice.api.InvoiceSettings;
import dev.bursar.invoice.api.InvoiceState;
import dev.bursar.invoice.api.KycId.BusinessId;
import dev.bursar.invoice.api.KycId.InvestorId;
import dev.bursar.invoice.api.RiskLevel;
import dev.bursar.invoice.api.ServiceFees;
import dev.bursar.invoice.api.Standing;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.party.api.PartyId;
import java.math.BigInteger;
import java.time.Instant;
import java.util.List;
import org.springframework.stereotype.Component;

/** The rules of bidding that look beyond one invoice: settings, KYC, and the investor's other bids and advances. */
@Component
final class BidRules {
    private static final int MOST_LIVE_BIDS = 50;

    private final Policy policy;
    private final Kycs kycs;
    private final Bids bids;
    private final Portfolios portfolios;

    BidRules(Policy policy, Kycs kycs, Bids bids, Portfolios portfolios) {
        this.policy = policy;
        this.kycs = kycs;
        this.bids = bids;
        this.portfolios = portfolios;
    }

    BidPlaced judge(PlaceBid command, InvoiceState invoice, PartyId investor, Instant now) {
        InvoiceSettings settings = policy.settings();
        settings.requireAllows(invoice.asset());
        kycs.requireCleared(InvestorId.of(investor));
        bids.requireFree(invoice.id(), command.bidId());
        require(
                bids.liveOn(invoice.id(), now).size() < MOST_LIVE_BIDS,
                MaxBidsPerInvoiceExceeded,
                "%s has %d live bids, the most that it may.",
                invoice.id(),
                MOST_LIVE_BIDS);
        List<Bid> own = bids.liveOf(investor, now);
        require(
                own.stream().noneMatch(bid -> bid.invoice().equals(invoice.id())),
                OperationNotAllowed,
                "%s has a live bid on %s. Withdraw it first.",
                investor,
                invoice.id());
        require(
                settings.maxActiveBids() == 0 || own.size() < settings.maxActiveBids(),
                OperationNotAllowed,
                "%s has %d live bids, and may have %d.",
                investor,
                own.size(),
                settings.maxActiveBids());
        requireSuits(invoice, command, settings);
        requireWithinStanding(investor, command.amount(), invoice.asset(), own);
        return new BidPlaced(
                invoice.business(),
                investor,
                command.bidId(),
                invoice.asset(),
                command.amount(),
                command.expectedReturn(),
                settings.platformFeeBps(),
                now.plusSeconds(settings.bidTtlSeconds()));
    }

    /** Limits and currencies were judged when the bid was placed, and are not judged again. */
    BidAccepted accept(Bid bid, PartyId business, Instant now) {
        kycs.requireVerified(BusinessId.of(business));
        kycs.requireVerified(InvestorId.of(bid.investor()));
        List<BidId> others = bids.liveOn(bid.invoice(), now).stream()
                .map(Bid::bidId)
                .filter(id -> !id.equals(bid.bidId()))
                .toList();
        ServiceFees fees = policy.get().serviceFees(bid.amount(), portfolios.tierOf(business, bid.asset()));
        return new BidAccepted(
                business,
                bid.investor(),
                bid.bidId(),
                bid.amount(),
                bid.expectedReturn(),
                others,
                bid.platformFeeBps(),
                fees);
    }

    private static void requireSuits(InvoiceState invoice, PlaceBid bid, InvoiceSettings settings) {
        Amount amount = bid.amount();
        require(
                amount.isAtMost(invoice.amount()),
                InvoiceAmountInvalid,
                "%s may be the invoice's %s, but is %s.",
                field("amount"),
                invoice.asset().amount(invoice.amount()),
                invoice.asset().amount(amount));
        Amount least = settings.minBidAmount().max(settings.minBidBps().of(invoice.amount()));
        amount.requireAtLeast(least, "amount");
        require(
                !bid.expectedReturn().isAtMost(amount),
                InvalidAmount,
                "%s must be above %s, but is %s.",
                field("expectedReturn"),
                invoice.asset().amount(amount),
                invoice.asset().amount(bid.expectedReturn()));
    }

    private void requireWithinStanding(PartyId investor, Amount amount, AssetId asset, List<Bid> live) {
        Standing standing = Standing.of(kycs.assessmentOf(investor), portfolios.recordOf(investor));
        RiskLevel risk = standing.riskLevel();
        Amount largest = policy.settings().largestBid(risk);
        require(
                amount.isAtMost(largest),
                InvalidAmount,
                "At %s risk a bid may be %s, but %s is %s.",
                risk,
                asset.amount(largest),
                field("amount"),
                asset.amount(amount));
        BigInteger exposure = live.stream()
                .filter(bid -> bid.asset().equals(asset))
                .map(bid -> bid.amount().value())
                .reduce(portfolios.advanced(investor, asset), BigInteger::add);
        require(
                exposure.add(amount.value()).compareTo(standing.limit()) <= 0,
                InvalidAmount,
                "%s has %s %s in live bids and advances, and %s more would pass its limit of %s.",
                investor,
                asset.amount(exposure),
                asset,
                asset.amount(amount),
                asset.amount(standing.limit()));
    }
}
