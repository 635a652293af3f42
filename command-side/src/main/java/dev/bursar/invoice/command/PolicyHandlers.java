package dev.bursar.invoice.command;

import static dev.bursar.core.api.CommonError.InvalidAmount;
import static dev.bursar.core.api.Refusal.require;
import static dev.bursar.invoice.api.InvoiceError.InvalidFeeConfiguration;
import static dev.bursar.invoice.api.InvoiceError.OperationNotAllowed;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Patch;
import dev.bursar.core.api.Refusal;
import dev.bursar.core.api.SystemId;
import dev.bursar.core.command.Journal;
import dev.bursar.core.command.Sources;
import dev.bursar.invoice.api.InvoiceResult.RevenueShares;
import dev.bursar.invoice.api.InvoiceSettings;
import dev.bursar.invoice.api.PolicyCommand.AddInvoiceCurrency;
import dev.bursar.invoice.api.PolicyCommand.ConfigureInvoices;
import dev.bursar.invoice.api.PolicyCommand.DistributeInvoiceRevenue;
import dev.bursar.invoice.api.PolicyCommand.RemoveInvoiceCurrency;
import dev.bursar.invoice.api.PolicyCommand.SetInvoiceFee;
import dev.bursar.invoice.api.PolicyCommand.SetInvoiceRevenueSplit;
import dev.bursar.invoice.api.PolicyEvent;
import dev.bursar.invoice.api.PolicyEvent.InvoiceFeeSet;
import dev.bursar.invoice.api.PolicyEvent.InvoiceRevenueDistributed;
import dev.bursar.invoice.api.PolicyEvent.InvoiceRevenueSplitSet;
import dev.bursar.invoice.api.PolicyEvent.InvoiceSettingsChanged;
import dev.bursar.invoice.api.RevenueSplit;
import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.api.AssetId;
import java.util.Map;
import java.util.stream.Stream;
import org.axonframework.commandhandling.CommandHandler;
import org.springframework.stereotype.Component;

@Component
final class PolicyHandlers {
    private final Journal journal;
    private final Policy policy;
    private final FeePools pools;
    private final Sources sources;

    PolicyHandlers(Journal journal, Policy policy, FeePools pools, Sources sources) {
        this.journal = journal;
        this.policy = policy;
        this.pools = pools;
        this.sources = sources;
    }

    @CommandHandler
    void handle(ConfigureInvoices command) {
        configure(Patch.from(command));
    }

    @CommandHandler
    void handle(AddInvoiceCurrency command) {
        setCurrencies(Stream.concat(policy.settings().currencies().stream(), Stream.of(command.asset())));
    }

    @CommandHandler
    void handle(RemoveInvoiceCurrency command) {
        sources.requireExists(command.asset());
        setCurrencies(policy.settings().currencies().stream().filter(asset -> !asset.equals(command.asset())));
    }

    @CommandHandler
    void handle(SetInvoiceFee command) {
        InvoiceFeeSet set = new InvoiceFeeSet(
                command.feeType(), command.feeBps(), command.minFee(), command.maxFee(), command.active());
        set.line().requireValid();
        change(set);
    }

    @CommandHandler
    void handle(SetInvoiceRevenueSplit command) {
        InvoiceRevenueSplitSet set = new InvoiceRevenueSplitSet(
                command.treasuryBps(),
                command.developerBps(),
                command.platformBps(),
                command.developer(),
                command.platform(),
                command.minAmount());
        set.split().requireValid();
        sources.requireExists(command.developer());
        sources.requireExists(command.platform());
        change(set);
    }

    @CommandHandler
    RevenueShares handle(DistributeInvoiceRevenue command) {
        AssetId asset = command.asset();
        sources.requireExists(asset);
        RevenueSplit split = Refusal.unlessNull(
                policy.get().revenueSplit(),
                InvalidFeeConfiguration,
                "No split is set. set-invoice-revenue-split sets one.");
        Amount pool = pools.of(asset);
        require(pool.isPositive(), OperationNotAllowed, "No fees in %s wait to be distributed.", asset);
        require(
                pool.isAtLeast(split.minAmount()),
                InvalidAmount,
                "%s %s of fees is below the split's minAmount of %s.",
                asset.amount(pool),
                asset,
                asset.amount(split.minAmount()));

        RevenueShares shares = split.of(pool);
        Postings postings = Postings.in(asset)
                .move(
                        shares.developerAmount(),
                        Account.TREASURY,
                        split.developer().account())
                .move(
                        shares.platformAmount(),
                        Account.TREASURY,
                        split.platform().account());
        journal.record(
                command.id(),
                new InvoiceRevenueDistributed(
                        asset, shares.developerAmount(), shares.platformAmount(), postings.list()));
        return shares;
    }

    private void setCurrencies(Stream<AssetId> currencies) {
        configure(new Patch(Map.of("currencies", currencies.toList())));
    }

    private void configure(Patch asked) {
        InvoiceSettings settings = policy.settings().with(asked);
        settings.currencies().forEach(sources::requireExists);
        change(Patch.between(policy.settings(), settings).as(InvoiceSettingsChanged.class));
    }

    private void change(PolicyEvent event) {
        if (!policy.get().after(event).equals(policy.get())) {
            journal.record(SystemId.INSTANCE, event);
        }
    }
}
