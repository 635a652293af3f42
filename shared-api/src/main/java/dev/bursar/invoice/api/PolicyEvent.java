package dev.bursar.invoice.api;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Bps;
import dev.bursar.core.api.Event;
import dev.bursar.core.api.EventType;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.ledger.api.MovesMoney;
import dev.bursar.ledger.api.Posting;
import dev.bursar.party.api.PartyId;
import java.util.List;
import org.jspecify.annotations.Nullable;

public sealed interface PolicyEvent extends Event {
    /** It holds only the settings that changed. */
    @EventType("invoice_settings_changed")
    @JsonInclude(JsonInclude.Include.NON_NULL)
    record InvoiceSettingsChanged(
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
            implements PolicyEvent {

        public InvoiceSettingsChanged(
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

    @EventType("invoice_fee_set")
    record InvoiceFeeSet(FeeType feeType, Bps feeBps, Amount minFee, Amount maxFee, boolean active)
            implements PolicyEvent {
        public FeeLine line() {
            return new FeeLine(feeType, feeBps, minFee, maxFee, active);
        }
    }

    @EventType("invoice_revenue_split_set")
    record InvoiceRevenueSplitSet(
            Bps treasuryBps, Bps developerBps, Bps platformBps, PartyId developer, PartyId platform, Amount minAmount)
            implements PolicyEvent {
        public RevenueSplit split() {
            return new RevenueSplit(treasuryBps, developerBps, platformBps, developer, platform, minAmount);
        }
    }

    @EventType("invoice_revenue_distributed")
    record InvoiceRevenueDistributed(
            AssetId asset, Amount developerAmount, Amount platformAmount, List<Posting> postings)
            implements PolicyEvent, MovesMoney {}
}
