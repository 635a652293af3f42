package dev.bursar.invoice.api;

import static dev.bursar.core.api.CommonError.InvalidAmount;
import static dev.bursar.core.api.CommonError.InvalidValue;
import static dev.bursar.core.api.Refusal.require;
import static dev.bursar.invoice.api.InvoiceError.InvalidBidTtl;
import static dev.bursar.invoice.api.InvoiceError.InvalidCurrency;
import static dev.bursar.invoice.api.InvoiceError.InvalidFeeBasisPoints;
import static dev.bursar.invoice.api.InvoiceError.InvalidTimestamp;
import static dev.bursar.invoice.api.InvoiceError.InvoiceDueDateInvalid;
import static java.util.Objects.requireNonNullElse;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Bps;
import dev.bursar.core.api.Limits;
import dev.bursar.core.api.Patch;
import dev.bursar.invoice.api.PolicyEvent.InvoiceSettingsChanged;
import dev.bursar.ledger.api.AssetId;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the admin may configure. A maximum count or bid of 0 is no limit, and no {@code currencies} allows every asset. */
public record InvoiceSettings(
        Amount minInvoiceAmount,
        Amount minBidAmount,
        Bps minBidBps,
        long maxTermSeconds,
        long gracePeriodSeconds,
        long bidTtlSeconds,
        long maxActiveInvoices,
        long maxActiveBids,
        Bps platformFeeBps,
        boolean serviceFeesEnabled,
        List<AssetId> currencies,
        Amount highRiskMaxBid,
        Amount veryHighRiskMaxBid) {
    private static final long DAY = 86_400;

    static final InvoiceSettings DEFAULT = new InvoiceSettings(
            Amount.of(10),
            Amount.of(10),
            new Bps(100),
            365 * DAY,
            7 * DAY,
            7 * DAY,
            100,
            20,
            new Bps(200),
            false,
            List.of());

    public InvoiceSettings {
        currencies = currencies.stream().distinct().toList();
    }

    public InvoiceSettings(
            Amount minInvoiceAmount,
            Amount minBidAmount,
            Bps minBidBps,
            long maxTermSeconds,
            long gracePeriodSeconds,
            long bidTtlSeconds,
            long maxActiveInvoices,
            long maxActiveBids,
            Bps platformFeeBps,
            boolean serviceFeesEnabled,
            List<AssetId> currencies) {
        this(
                minInvoiceAmount,
                minBidAmount,
                minBidBps,
                maxTermSeconds,
                gracePeriodSeconds,
                bidTtlSeconds,
                maxActiveInvoices,
                maxActiveBids,
                platformFeeBps,
                serviceFeesEnabled,
                currencies,
                RiskLevel.High.largestBid(),
                RiskLevel.VeryHigh.largestBid());
    }

    /** These with some changed. The result is judged as a whole. */
    public InvoiceSettings with(Patch changes) {
        InvoiceSettings merged = changes.over(this, InvoiceSettings.class);
        merged.requireValid();
        return merged;
    }

    InvoiceSettings after(InvoiceSettingsChanged event) {
        return Patch.from(event).over(this, InvoiceSettings.class);
    }

    private void requireValid() {
        minInvoiceAmount.requirePositive("minInvoiceAmount");
        minBidAmount.requirePositive("minBidAmount");
        minBidBps.requireWithin(0, Bps.WHOLE, InvalidAmount, "minBidBps");
        Limits.requireWithin(maxTermSeconds, DAY, 730 * DAY, InvoiceDueDateInvalid, "maxTermSeconds");
        requireGrace(gracePeriodSeconds);
        Limits.requireWithin(bidTtlSeconds, DAY, 30 * DAY, InvalidBidTtl, "bidTtlSeconds");
        Limits.requireWithin(maxActiveInvoices, 0, Limits.MAX_COUNT, InvalidValue, "maxActiveInvoices");
        Limits.requireWithin(maxActiveBids, 0, Limits.MAX_COUNT, InvalidValue, "maxActiveBids");
        platformFeeBps.requireWithin(0, 1_000, InvalidFeeBasisPoints, "platformFeeBps");
        highRiskMaxBid.requireNotNegative("highRiskMaxBid");
        veryHighRiskMaxBid.requireNotNegative("veryHighRiskMaxBid");
    }

    public Amount largestBid(RiskLevel risk) {
        Amount most = switch (risk) {
            case Low, Medium -> Amount.ZERO;
            case High -> highRiskMaxBid;
            case VeryHigh -> veryHighRiskMaxBid;
        };
        return most.isZero() ? new Amount(Amount.MAX) : most;
    }

    public void requireAllows(AssetId asset) {
        require(
                currencies.isEmpty() || currencies.contains(asset),
                InvalidCurrency,
                "%s is not among the currencies of /v1/system/invoice-settings.",
                asset);
    }

    /** The grace period that was asked for, which may be 0, or else the setting. */
    public long grace(@Nullable Long askedSeconds) {
        return requireGrace(requireNonNullElse(askedSeconds, gracePeriodSeconds));
    }

    private static long requireGrace(long seconds) {
        Limits.requireWithin(seconds, 0, 30 * DAY, InvalidTimestamp, "gracePeriodSeconds");
        return seconds;
    }
}
