package dev.bursar.invoice.console;

import dev.bursar.core.api.CommonError;
import dev.bursar.core.console.SitePlan;
import dev.bursar.core.console.Words;
import dev.bursar.core.console.form.FormDesign;
import dev.bursar.core.console.screen.Choice;
import dev.bursar.invoice.api.BidCommand.AcceptBid;
import dev.bursar.invoice.api.BidCommand.ExpireBids;
import dev.bursar.invoice.api.BidCommand.PlaceBid;
import dev.bursar.invoice.api.BidCommand.WithdrawBid;
import dev.bursar.invoice.api.BidEvent.BidAccepted;
import dev.bursar.invoice.api.BidEvent.BidExpired;
import dev.bursar.invoice.api.BidEvent.BidPlaced;
import dev.bursar.invoice.api.BidView;
import dev.bursar.invoice.api.Proceeds;
import dev.bursar.invoice.api.RepaymentCommand.RefundEscrow;
import dev.bursar.invoice.api.RepaymentCommand.ReleaseEscrow;
import dev.bursar.invoice.api.ServiceFees;
import java.util.Collections;
import java.util.List;

/** Bidding, accepting a bid, and what becomes of the advance. */
final class InvoiceBidForms {
    private InvoiceBidForms() {}

    static void describe(SitePlan site) {
        site.form(PlaceBid.class, "Place a bid", InvoiceBidForms::place).unlisted();
        site.form(AcceptBid.class, "Accept bid", InvoiceBidForms::accept).unlisted();
        site.form(WithdrawBid.class, "Withdraw bid", form -> {
                    InvoiceReading it =
                            InvoiceReading.of(form.intro("The business can no longer accept it. You can bid again."));
                    new InvoiceBids(it).ownLive().ifPresent(bid -> {
                        form.input("bidId").value(bid.bidId()).hidden();
                        form.will((command, effects) ->
                                        "Your bid of %s will end. No money moves.".formatted(it.money(bid.amount())))
                                .did((command, effects) ->
                                        "You withdrew your bid of %s.".formatted(it.money(bid.amount())));
                    });
                })
                .unlisted();
        site.form(
                        ExpireBids.class,
                        "Clear expired bids",
                        form -> form.intro("Bursar does this by itself from time to time.")
                                .did((command, effects) -> "Cleared "
                                        + Words.count(
                                                effects.all(BidExpired.class).size(), "expired bid") + '.'))
                .unlisted();
        site.form(ReleaseEscrow.class, "Release advance", form -> {
            form.inWords(command -> "Release the advance on " + InvoiceReading.titleIn(form) + " to the business");
            InvoiceReading it = InvoiceReading.of(
                    form.intro("The investor's money is set aside. Releasing it pays it to the business."));
            String payment =
                    it.money(it.advance()) + " to " + it.who(it.invoice().business());
            form.aside(new InvoiceCards(it).details())
                    .will((command, effects) -> "This pays %s, who owes %s by %s. It can then no longer be refunded."
                            .formatted(payment, it.money(it.outstanding()), it.dueDay()))
                    .did((command, effects) -> "You released " + payment + '.')
                    .inWords(command -> "Release the advance on " + it.title() + ": " + payment);
        });
        site.form(RefundEscrow.class, "Refund advance", form -> {
            form.inWords(command -> "Call off the funding of " + InvoiceReading.titleIn(form)
                    + ", and return the advance to the investor");
            InvoiceReading it =
                    InvoiceReading.of(form.intro("This calls off the funding, before the advance is released."));
            String refund =
                    it.money(it.advance()) + " to " + it.who(it.invoice().investor())
                            + (it.paid().isZero()
                                    ? ""
                                    : " and " + it.money(it.paid()) + " to "
                                            + it.who(it.invoice().business()));
            form.will((command, effects) -> "This returns " + refund + ". Nothing will be owed.")
                    .warn("The invoice closes for good, and any insurance premium is not returned.")
                    .did((command, effects) -> "Returned " + refund + '.')
                    .inWords(command -> "Call off the funding of " + it.fullTitle() + ", and return " + refund);
        });
    }

    private static void place(FormDesign<PlaceBid> form) {
        form.intro(
                "Name what you will pay now, and what you want back by the due date. The business sees the cheapest bid first.");
        form.input("bidId").omit();
        form.input("amount", "Your advance").hint("What you pay if the bid is accepted. At most the invoice's amount.");
        form.input("expectedReturn", "You want back").hint("Your advance and your profit together.");
        InvoiceReading it = InvoiceReading.of(form);
        form.input("expectedReturn").value(it.invoice().amount());
        form.aside(new InvoiceCards(it).details())
                .will((command, effects) -> effects.first(BidPlaced.class)
                        .map(bid -> {
                            Proceeds proceeds = Proceeds.of(bid.expectedReturn(), bid.amount(), bid.platformFeeBps());
                            return "If the bid is accepted by %s, you pay %s at once and are owed %s by %s. After a platform fee of %s you would earn %s, which is %s."
                                    .formatted(
                                            form.show()
                                                    .day(Collections.min(List.of(
                                                            bid.expiresAt(),
                                                            it.invoice().dueDate()))),
                                            it.money(bid.amount()),
                                            it.money(bid.expectedReturn()),
                                            it.dueDay(),
                                            it.money(proceeds.platformFee()),
                                            it.money(proceeds.investorReturn().minus(bid.amount())),
                                            InvoiceBids.margin(form.show(), bid.amount(), proceeds.investorReturn()));
                        })
                        .orElse(null))
                .did((command, effects) ->
                        "You bid %s on %s, for %s back. Keep the money in your account, so that the bid can be accepted."
                                .formatted(it.money(command.amount()), it.title(), it.money(command.expectedReturn())));
    }

    private static void accept(FormDesign<AcceptBid> form) {
        InvoiceReading it = InvoiceReading.of(form.intro(
                "Accepting a bid binds you to repay it, whether or not your customer pays you. All other bids end."));
        List<BidView> bids = new InvoiceBids(it).ranked();
        form.input("bidId", "Bid")
                .value(bids.stream().findFirst().map(BidView::bidId).orElse(null))
                .choices(bids.stream()
                        .map(bid -> Choice.of(
                                bid.bidId(),
                                "%s: %s for %s"
                                        .formatted(
                                                it.name(bid.investor()),
                                                it.money(bid.amount()),
                                                it.money(bid.expectedReturn()))))
                        .toList());
        form.refusal(
                        CommonError.InsufficientFunds,
                        refusal -> "The investor does not have the money now. Choose another bid, or try later.")
                .will((command, effects) -> effects.first(BidAccepted.class)
                        .map(bid ->
                                "You will get %s from %s once a verifier releases it. You will owe %s by %s, which is %s more.%s"
                                        .formatted(
                                                it.money(bid.amount()),
                                                it.who(bid.investor()),
                                                it.money(bid.expectedReturn()),
                                                it.dueDay(),
                                                it.money(bid.expectedReturn().minus(bid.amount())),
                                                feesOf(bid.serviceFees(), it)))
                        .orElse(null))
                .did((command, effects) -> effects.first(BidAccepted.class)
                        .map(bid ->
                                "You accepted the bid. %s is yours once a verifier releases it, and you owe %s by %s."
                                        .formatted(it.money(bid.amount()), it.money(bid.expectedReturn()), it.dueDay()))
                        .orElse(null));
    }

    private static String feesOf(ServiceFees fees, InvoiceReading it) {
        return fees.equals(ServiceFees.NONE)
                ? " There is no service fee."
                : " On top comes a service fee of %s if you repay before it is due, or %s if you are late."
                        .formatted(it.money(fees.early()), it.money(fees.late()));
    }
}
