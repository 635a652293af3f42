package dev.bursar.invoice.api;

import static dev.bursar.core.api.Who.ADMIN;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Bps;
import dev.bursar.core.api.Default;
import dev.bursar.core.api.Post;
import dev.bursar.core.api.SystemCommand;
import dev.bursar.invoice.api.InvoiceResult.OverdueScan;
import dev.bursar.invoice.api.InvoiceResult.RevenueShares;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.party.api.PartyId;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the admin does for all invoices at once. */
public sealed interface PolicyCommand extends SystemCommand {
    /** A setting that is left out stays as it is. */
    @Post(path = "/system/configure-invoices", who = ADMIN)
    record ConfigureInvoices(
            @Nullable Amount minInvoiceAmount,
            @Nullable Amount minBidAmount,
            @Nullable Bps minBidBps,
            @Nullable Long maxTermSeconds,
            @Nullable Long gracePeriodSeconds,
            @Nullable Long bidTtlSeconds,
            @Nullable Long maxActiveInvoices,
            @Nullable Long maxActiveBids,
            @Nullable Bps platformFeeBps,
            @Nullable Boolean serviceFeesEnabled,
            @Nullable List<AssetId> currencies,
            @Nullable Amount highRiskMaxBid,
            @Nullable Amount veryHighRiskMaxBid)
            implements PolicyCommand {

        public ConfigureInvoices(
                @Nullable Amount minInvoiceAmount,
                @Nullable Amount minBidAmount,
                @Nullable Bps minBidBps,
                @Nullable Long maxTermSeconds,
                @Nullable Long gracePeriodSeconds,
                @Nullable Long bidTtlSeconds,
                @Nullable Long maxActiveInvoices,
                @Nullable Long maxActiveBids,
                @Nullable Bps platformFeeBps,
                @Nullable Boolean serviceFeesEnabled,
                @Nullable List<AssetId> currencies) {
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
                    null,
                    null);
        }
    }

    @Post(path = "/system/add-invoice-currency", who = ADMIN)
    record AddInvoiceCurrency(AssetId asset) implements PolicyCommand {}

    @Post(path = "/system/remove-invoice-currency", who = ADMIN)
    record RemoveInvoiceCurrency(AssetId asset) implements PolicyCommand {}

    @Post(path = "/system/set-invoice-fee", who = ADMIN)
    record SetInvoiceFee(FeeType feeType, Bps feeBps, Amount minFee, Amount maxFee, boolean active)
            implements PolicyCommand {}

    @Post(path = "/system/set-invoice-revenue-split", who = ADMIN)
    record SetInvoiceRevenueSplit(
            Bps treasuryBps, Bps developerBps, Bps platformBps, PartyId developer, PartyId platform, Amount minAmount)
            implements PolicyCommand {}

    @Post(path = "/system/distribute-invoice-revenue", who = ADMIN, result = RevenueShares.class)
    record DistributeInvoiceRevenue(AssetId asset) implements PolicyCommand {}

    @Post(path = "/system/scan-overdue-invoices", who = ADMIN, swept = true, result = OverdueScan.class)
    record ScanOverdueInvoices(
            @Default("25") long limit, @Nullable Long gracePeriodSeconds) implements PolicyCommand {}
}
