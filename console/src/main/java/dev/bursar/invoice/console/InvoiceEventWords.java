package dev.bursar.invoice.console;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Event;
import dev.bursar.core.console.Lexicon;
import dev.bursar.core.console.Show;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.Words;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.invoice.api.BidEvent.BidAccepted;
import dev.bursar.invoice.api.BidEvent.BidExpired;
import dev.bursar.invoice.api.BidEvent.BidPlaced;
import dev.bursar.invoice.api.BidEvent.BidWithdrawn;
import dev.bursar.invoice.api.DisputeEvent.DisputeOpened;
import dev.bursar.invoice.api.DisputeEvent.DisputeResolved;
import dev.bursar.invoice.api.DisputeEvent.DisputeReviewed;
import dev.bursar.invoice.api.InsuranceEvent.InsuranceAdded;
import dev.bursar.invoice.api.InsuranceEvent.InsuranceClaimed;
import dev.bursar.invoice.api.InsuranceEvent.InsurancePremiumCollected;
import dev.bursar.invoice.api.InsuranceEvent.InsuranceReleased;
import dev.bursar.invoice.api.InsuranceEvent.InsuranceRequestCancelled;
import dev.bursar.invoice.api.InsuranceEvent.InsuranceRequested;
import dev.bursar.invoice.api.KycEvent.BusinessKycSubmitted;
import dev.bursar.invoice.api.KycEvent.BusinessRejected;
import dev.bursar.invoice.api.KycEvent.BusinessRevoked;
import dev.bursar.invoice.api.KycEvent.BusinessVerified;
import dev.bursar.invoice.api.KycEvent.InvestorKycSubmitted;
import dev.bursar.invoice.api.KycEvent.InvestorLimitSet;
import dev.bursar.invoice.api.KycEvent.InvestorRejected;
import dev.bursar.invoice.api.KycEvent.InvestorRevoked;
import dev.bursar.invoice.api.KycEvent.InvestorVerified;
import dev.bursar.invoice.api.ListingEvent.InvoiceCancelled;
import dev.bursar.invoice.api.ListingEvent.InvoiceCategoryUpdated;
import dev.bursar.invoice.api.ListingEvent.InvoiceMetadataCleared;
import dev.bursar.invoice.api.ListingEvent.InvoiceMetadataUpdated;
import dev.bursar.invoice.api.ListingEvent.InvoiceTagAdded;
import dev.bursar.invoice.api.ListingEvent.InvoiceTagRemoved;
import dev.bursar.invoice.api.ListingEvent.InvoiceUploaded;
import dev.bursar.invoice.api.ListingEvent.InvoiceVerified;
import dev.bursar.invoice.api.PolicyEvent.InvoiceFeeSet;
import dev.bursar.invoice.api.PolicyEvent.InvoiceRevenueDistributed;
import dev.bursar.invoice.api.PolicyEvent.InvoiceRevenueSplitSet;
import dev.bursar.invoice.api.RepaymentEvent.EscrowCreated;
import dev.bursar.invoice.api.RepaymentEvent.EscrowRefunded;
import dev.bursar.invoice.api.RepaymentEvent.EscrowReleased;
import dev.bursar.invoice.api.RepaymentEvent.InvoiceCollected;
import dev.bursar.invoice.api.RepaymentEvent.InvoiceDefaulted;
import dev.bursar.invoice.api.RepaymentEvent.InvoiceExpired;
import dev.bursar.invoice.api.RepaymentEvent.InvoiceForgiven;
import dev.bursar.invoice.api.RepaymentEvent.InvoiceOverdueFlagged;
import dev.bursar.invoice.api.RepaymentEvent.InvoicePaymentRecorded;
import dev.bursar.invoice.api.RepaymentEvent.InvoiceRated;
import dev.bursar.invoice.api.RepaymentEvent.InvoiceRecoveryPaid;
import dev.bursar.invoice.api.RepaymentEvent.InvoiceSettled;
import java.util.function.Function;

/** The events of invoices, of verification and of the settings, in sentences. */
record InvoiceEventWords(Lexicon words) {
    /** Words for an event, given the way to show an amount of its invoice. */
    private interface Telling<E> {
        String of(E event, Function<Amount, Shown> money, Show show);
    }

    static void describe(Lexicon words) {
        words.title(EscrowCreated.class, "Advance put in escrow")
                .title(EscrowReleased.class, "Advance paid out")
                .title(EscrowRefunded.class, "Advance refunded")
                .title(InvoicePaymentRecorded.class, "Invoice payment")
                .title(InvoiceRevenueDistributed.class, "Invoice fees shared out")
                .title(InsuranceAdded.class, "Invoice insured")
                .title(InvoiceRecoveryPaid.class, "Defaulted invoice repaid");
        InvoiceEventWords all = new InvoiceEventWords(words);
        all.listing();
        all.funding();
        all.protection();
        all.standing();
    }

    static Shown money(Visit visit, String invoicePath, Amount amount) {
        return visit.show().any("", amount, visit.queries().currencyAt(invoicePath));
    }

    private <E extends Event> void tell(Class<E> type, Telling<E> telling) {
        words.event(
                type,
                (visit, event, stamp) ->
                        telling.of(event, amount -> money(visit, stamp.source(), amount), visit.show()));
    }

    private void tell(Class<? extends Event> type, String sentence) {
        words.event(type, (visit, event, stamp) -> sentence);
    }

    private void listing() {
        tell(
                InvoiceUploaded.class,
                (e, money, show) -> "Offered invoice %s for %s, due %s"
                        .formatted(e.number(), show.money(e.amount(), e.asset()), show.day(e.dueDate())));
        tell(InvoiceVerified.class, "Verified the invoice, which opened it for bids");
        tell(InvoiceCancelled.class, "Cancelled the invoice");
        tell(InvoiceMetadataUpdated.class, "Set the customer's details");
        tell(InvoiceMetadataCleared.class, "Removed the customer's details");
        tell(InvoiceCategoryUpdated.class, (e, money, show) -> "Changed the category to " + e.category());
        tell(InvoiceTagAdded.class, (e, money, show) -> "Added the tag “" + e.tag() + '”');
        tell(InvoiceTagRemoved.class, (e, money, show) -> "Removed the tag “" + e.tag() + '”');
        tell(
                BidPlaced.class,
                (e, money, show) -> "Bid %s for %s back"
                        .formatted(show.money(e.amount(), e.asset()), show.money(e.expectedReturn(), e.asset())));
        tell(BidWithdrawn.class, "Withdrew a bid");
        tell(BidExpired.class, (e, money, show) -> "The bid of " + show.name(e.investor()) + " expired");
    }

    private void funding() {
        tell(
                BidAccepted.class,
                (e, money, show) -> "Accepted the bid of %s: %s for %s back"
                        .formatted(show.name(e.investor()), money.apply(e.amount()), money.apply(e.expectedReturn())));
        tell(EscrowCreated.class, (e, money, show) -> "The advance of " + money.apply(e.amount()) + " was set aside");
        tell(
                EscrowReleased.class,
                (e, money, show) ->
                        "Released the advance of %s to %s".formatted(money.apply(e.amount()), show.name(e.business())));
        tell(
                EscrowRefunded.class,
                (e, money, show) ->
                        "Refunded the advance of %s to %s".formatted(money.apply(e.amount()), show.name(e.investor())));
        tell(InvoicePaymentRecorded.class, (e, money, show) -> "Repaid " + money.apply(e.amount()));
        tell(InvoiceCollected.class, (e, money, show) -> "The customer paid " + show.money(e.amount(), e.asset()));
        tell(
                InvoiceForgiven.class,
                (e, money, show) -> "Wrote off %s: %s".formatted(money.apply(e.amount()), e.reason()));
        tell(
                InvoiceSettled.class,
                (e, money, show) -> "The invoice closed, with %s to %s and %s in fees"
                        .formatted(money.apply(e.investorReturn()), show.name(e.investor()), money.apply(e.fees())));
        tell(InvoiceOverdueFlagged.class, "Flagged the invoice as overdue");
        tell(InvoiceExpired.class, "The grace period ran out");
        tell(
                InvoiceDefaulted.class,
                (e, money, show) -> "The invoice defaulted, with " + money.apply(e.outstanding()) + " unpaid");
        tell(InvoiceRecoveryPaid.class, (e, money, show) -> "Repaid " + money.apply(e.amount()) + " after the default");
        tell(InvoiceRated.class, (e, money, show) -> "Rated the invoice " + e.rating() + " of 5");
    }

    private void protection() {
        tell(
                InsuranceRequested.class,
                (e, money, show) ->
                        "Asked %s for cover of %s".formatted(show.name(e.insurer()), money.apply(e.cover())));
        tell(InsuranceRequestCancelled.class, "Cancelled the request for insurance");
        tell(InsuranceAdded.class, (e, money, show) -> "Locked cover of " + money.apply(e.cover()));
        tell(
                InsurancePremiumCollected.class,
                (e, money, show) ->
                        "A premium of %s went to %s".formatted(money.apply(e.premium()), show.name(e.insurer())));
        tell(
                InsuranceReleased.class,
                (e, money, show) ->
                        "The cover of %s went back to %s".formatted(money.apply(e.cover()), show.name(e.insurer())));
        tell(
                InsuranceClaimed.class,
                (e, money, show) ->
                        "The insurance paid %s to %s".formatted(money.apply(e.claim()), show.name(e.investor())));
        tell(DisputeOpened.class, "Opened a dispute");
        tell(DisputeReviewed.class, "Began to review the dispute");
        tell(DisputeResolved.class, "Resolved the dispute");
    }

    private void standing() {
        tell(BusinessKycSubmitted.class, "Applied to be verified as a business");
        tell(InvestorKycSubmitted.class, "Applied to be verified as an investor");
        tell(BusinessVerified.class, (e, money, show) -> "Verified " + show.name(e.party()) + " as a business");
        tell(BusinessRejected.class, (e, money, show) -> "Turned down " + show.name(e.party()) + " as a business");
        tell(InvestorRejected.class, (e, money, show) -> "Turned down " + show.name(e.party()) + " as an investor");
        tell(
                BusinessRevoked.class,
                (e, money, show) -> "Revoked the verification of " + show.name(e.party()) + " as a business");
        tell(
                InvestorRevoked.class,
                (e, money, show) -> "Revoked the verification of " + show.name(e.party()) + " as an investor");
        words.event(
                        InvestorVerified.class,
                        (visit, e, stamp) -> "Verified %s as an investor, with a base limit of %s"
                                .formatted(visit.show().name(e.party()), new InvoiceAssets(visit).limit(e.baseLimit())))
                .event(
                        InvestorLimitSet.class,
                        (visit, e, stamp) -> "Set the base limit of %s to %s"
                                .formatted(
                                        visit.show().name(e.party()), new InvoiceAssets(visit).limit(e.baseLimit())));
        tell(
                InvoiceFeeSet.class,
                (e, money, show) -> "Set the %s on invoices to %s"
                        .formatted(
                                Words.lowered(InvoiceSettingsPage.nameOf(e.feeType())),
                                e.active() ? show.percent(e.feeBps()).text() : "off"));
        tell(
                InvoiceRevenueSplitSet.class,
                (e, money, show) -> "Set the shares of invoice fees: " + InvoicePolicyForms.sharesOf(e.split(), show));
        tell(
                InvoiceRevenueDistributed.class,
                (e, money, show) -> "Shared out "
                        + show.money(e.developerAmount().plus(e.platformAmount()), e.asset()) + " of invoice fees");
    }
}
