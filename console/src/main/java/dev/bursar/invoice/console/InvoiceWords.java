package dev.bursar.invoice.console;

import dev.bursar.core.api.Refusal;
import dev.bursar.core.console.Lexicon;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.Words;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.core.console.screen.Tone;
import dev.bursar.core.present.Currency;
import dev.bursar.invoice.api.BidStatus;
import dev.bursar.invoice.api.DisputeStatus;
import dev.bursar.invoice.api.EscrowStatus;
import dev.bursar.invoice.api.Insurance.InsuranceStatus;
import dev.bursar.invoice.api.InvestorView;
import dev.bursar.invoice.api.InvoiceError;
import dev.bursar.invoice.api.InvoiceId;
import dev.bursar.invoice.api.InvoiceStatus;
import dev.bursar.invoice.api.InvoiceView;
import dev.bursar.invoice.api.KycId.BusinessId;
import dev.bursar.invoice.api.KycId.InvestorId;
import dev.bursar.invoice.api.KycStatus;
import dev.bursar.invoice.api.KycView;
import dev.bursar.invoice.api.ReportPeriod;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The words for statuses, names, fields and refusals. */
final class InvoiceWords {
    private InvoiceWords() {}

    static void describe(Lexicon words) {
        words.name(
                        InvoiceId.class,
                        "Invoice",
                        InvoiceView.class,
                        (visit, invoice) -> Shown.text("Invoice " + invoice.number()))
                .name(
                        BusinessId.class,
                        "Business",
                        KycView.class,
                        (visit, file) -> visit.show().name(file.id()))
                .name(
                        InvestorId.class,
                        "Investor",
                        InvestorView.class,
                        (visit, investor) -> visit.show().name(investor.kyc().id()))
                .status(InvoiceStatus.Pending, "Being checked", Tone.WARNING)
                .status(InvoiceStatus.Verified, "Open for bids", Tone.GOING)
                .status(KycStatus.Pending, "Being checked", Tone.WARNING)
                .status(KycStatus.Rejected, "Not verified", Tone.BAD)
                .status(BidStatus.Placed, "Live", Tone.GOING)
                .status(BidStatus.Cancelled, "Not chosen", Tone.NEUTRAL)
                .status(EscrowStatus.Held, "Awaiting release", Tone.WARNING)
                .status(InsuranceStatus.Active, "Insured", Tone.GOOD)
                .status(InsuranceStatus.Claimed, "Paid out", Tone.WARNING)
                .status(InsuranceStatus.Released, "Cover returned", Tone.NEUTRAL)
                .status(ReportPeriod.Daily, "Last 24 hours", Tone.NEUTRAL)
                .status(ReportPeriod.Weekly, "Last 7 days", Tone.NEUTRAL)
                .status(ReportPeriod.Monthly, "Last 30 days", Tone.NEUTRAL)
                .status(ReportPeriod.Quarterly, "Last 90 days", Tone.NEUTRAL)
                .status(ReportPeriod.Yearly, "Last 365 days", Tone.NEUTRAL)
                .tone(
                        Tone.GOOD,
                        InvoiceStatus.Paid,
                        KycStatus.Verified,
                        BidStatus.Accepted,
                        DisputeStatus.Resolved,
                        EscrowStatus.Released)
                .tone(Tone.GOING, InvoiceStatus.Funded)
                .tone(Tone.WARNING, InsuranceStatus.Requested, DisputeStatus.UnderReview)
                .tone(Tone.BAD, InvoiceStatus.Defaulted, DisputeStatus.Disputed);
        Map.of(
                        "expectedReturn",
                        "To repay",
                        "kycData",
                        "Details sent",
                        "transactionId",
                        "Reference",
                        "taxId",
                        "Tax number",
                        "bidId",
                        "Bid",
                        "bidTtlSeconds",
                        "A bid lasts",
                        "coverageBps",
                        "Share insured")
                .forEach((name, label) -> words.field(InvoiceView.class, name, label, null));
        Map.of(
                        "maxTermSeconds",
                        "Longest time to the due date",
                        "minBidBps",
                        "Smallest bid, as a share of the invoice",
                        "maxActiveInvoices",
                        "Open invoices for each business",
                        "maxActiveBids",
                        "Live bids for each investor",
                        "serviceFeesEnabled",
                        "Charge service fees")
                .forEach((name, label) -> words.field(InvoiceView.class, name, label, null));
        Map.of(
                        "baseLimit",
                        "Base limit",
                        "minInvoiceAmount",
                        "Smallest invoice",
                        "minBidAmount",
                        "Smallest bid",
                        "highRiskMaxBid",
                        "Largest bid at high risk",
                        "veryHighRiskMaxBid",
                        "Largest bid at very high risk",
                        "minFee",
                        "Smallest fee",
                        "maxFee",
                        "Largest fee")
                .forEach((name, label) -> words.field(
                        InvoiceView.class,
                        name,
                        label,
                        (visit, value, record) -> new InvoiceAssets(visit).limit(Currency.wholeNumber(value))));
        words.refusal(InvoiceError.BusinessNotVerified, "The business has to be verified first.")
                .refusal(InvoiceError.InvestorNotVerified, "The investor has to be verified first.")
                .refusal(InvoiceError.KYCNotFound, "There is no such application to be verified.")
                .refusal(InvoiceError.KYCAlreadyPending, "Your application waits for a verifier already.")
                .refusal(InvoiceError.KYCAlreadyVerified, "This applicant is verified already.")
                .refusal(InvoiceError.InvalidKYCStatus, "The application is not at this stage.")
                .refusal(InvoiceError.InvalidCurrency, "Invoices are not taken in this asset.")
                .refusal(InvoiceError.DuplicateInvoice, "You have offered an invoice with this number already.")
                .refusal(InvoiceError.DuplicatePayment, "A payment with this reference is on record already.")
                .refusal(InvoiceError.BidNotFound, "There is no such bid on this invoice.")
                .refusal(InvoiceError.DisputeActive, "The admin has to resolve the dispute first.")
                .refusal(InvoiceError.DisputeNotFound, "This invoice is not disputed.")
                .refusal(
                        InvoiceError.DisputeAlreadyExists,
                        "An invoice can be disputed only once before it is funded, and once after.")
                .refusal(InvoiceError.DisputeNotUnderReview, "The dispute is not under review.")
                .refusal(InvoiceError.AlreadyRated, "You have rated this invoice already.")
                .refusal(InvoiceError.InvoiceAlreadyDefaulted, "This invoice is in default already.");
        Stream.of(InvoiceError.InvalidStatus, InvoiceError.InvoiceNotAvailableForFunding, InvoiceError.NotFunded)
                .forEach(code -> words.refusal(code, InvoiceWords::ofWrongStatus));
    }

    private static String ofWrongStatus(Visit visit, Refusal refusal) {
        List<@Nullable Object> values = refusal.values();
        if (values.size() == 3 && values.get(1) instanceof InvoiceStatus && values.get(2) instanceof List<?> allowed) {
            return "Only for an invoice that is "
                    + allowed.stream()
                            .map(status -> Words.lowered(visit.show()
                                    .any("", status, Optional.empty())
                                    .text()))
                            .collect(Collectors.joining(" or "))
                    + '.';
        }
        Iterator<@Nullable Object> next = values.iterator();
        return Words.capitalized(Pattern.compile("%[sd]")
                .matcher(refusal.format())
                .replaceAll(place -> Matcher.quoteReplacement(inSentence(visit, next.next()))));
    }

    private static String inSentence(Visit visit, @Nullable Object value) {
        if (value instanceof InvoiceId) {
            return "this invoice";
        }
        String text = visit.show().any("", value, Optional.empty()).text();
        return value instanceof Enum ? Words.lowered(text) : text;
    }

    /** The start of a text, for a row whose own page has all of it. */
    static String cut(String text, int most) {
        return text.codePointCount(0, text.length()) <= most
                ? text
                : text.substring(0, text.offsetByCodePoints(0, most - 1)) + '…';
    }
}
