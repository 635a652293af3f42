package dev.bursar.market.command;

import static dev.bursar.core.api.CommonError.AlreadyExists;
import static dev.bursar.core.api.CommonError.InvalidValue;
import static dev.bursar.core.api.FieldName.field;
import static dev.bursar.core.api.Refusal.require;
import static dev.bursar.market.api.MarketError.InsufficientLiquidity;
import static java.util.Objects.requireNonNullElse;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Limits;
import dev.bursar.core.api.Patch;
import dev.bursar.core.command.Journal;
import dev.bursar.core.command.Sources;
import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.ledger.api.Posting;
import dev.bursar.ledger.command.Assets;
import dev.bursar.market.api.Funds;
import dev.bursar.market.api.ListingSettings;
import dev.bursar.market.api.MarketCommand.CollectMarketReserves;
import dev.bursar.market.api.MarketCommand.ConfigureMarket;
import dev.bursar.market.api.MarketCommand.CreateMarket;
import dev.bursar.market.api.MarketCommand.ListMarketAsset;
import dev.bursar.market.api.MarketCommand.SetMarketPaused;
import dev.bursar.market.api.MarketConfiguration;
import dev.bursar.market.api.MarketEvent.CollectedReserves;
import dev.bursar.market.api.MarketEvent.MarketAssetListed;
import dev.bursar.market.api.MarketEvent.MarketConfigured;
import dev.bursar.market.api.MarketEvent.MarketCreated;
import dev.bursar.market.api.MarketEvent.MarketPauseSet;
import dev.bursar.market.api.MarketEvent.MarketReservesCollected;
import dev.bursar.market.api.MarketOperation;
import dev.bursar.market.api.MarketSettings;
import dev.bursar.market.api.MarketState;
import org.axonframework.commandhandling.CommandHandler;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

@Component
final class MarketAdministration {
    private static final int MOST_ASSETS = 32;
    private static final long LONGEST_GRACE_SECONDS = 86_400;

    private final Markets markets;

    MarketAdministration(Markets markets) {
        this.markets = markets;
    }

    @CommandHandler
    MarketCreated handle(CreateMarket command, Sources sources, Journal journal) {
        sources.requireFree(command.id());
        MarketCreated created =
                new MarketCreated(MarketSettings.DEFAULT.with(requireNonNullElse(command.settings(), Patch.NONE)));
        journal.record(command.id(), created);
        return created;
    }

    @CommandHandler
    @Nullable
    MarketConfigured handle(ConfigureMarket command) {
        MarketState market = markets.stored(command.id());
        AssetId asset = command.asset();
        MarketConfiguration old =
                asset == null ? market.settings() : market.listing(asset).settings();
        MarketConfigured configured = new MarketConfigured(asset, old.with(command.settings()));
        if (configured.settings().equals(old)) {
            return null;
        }
        markets.record(command.id(), configured);
        return configured;
    }

    @CommandHandler
    MarketAssetListed handle(ListMarketAsset command, Assets assets) {
        MarketState market = markets.stored(command.id());
        int decimals = assets.decimalsOf(command.asset());
        require(!market.lists(command.asset()), AlreadyExists, "%s lists %s already.", command.id(), command.asset());
        ListingSettings settings = ListingSettings.DEFAULT.with(requireNonNullElse(command.settings(), Patch.NONE));
        require(
                market.assets().size() < MOST_ASSETS,
                InvalidValue,
                "%s lists %d assets, the most that it may.",
                command.id(),
                MOST_ASSETS);

        MarketAssetListed listed = new MarketAssetListed(command.asset(), decimals, settings);
        markets.record(command.id(), listed);
        return listed;
    }

    @CommandHandler
    @Nullable
    MarketPauseSet handle(SetMarketPaused command, Journal journal) {
        Limits.requireWithin(command.graceSeconds(), 0, LONGEST_GRACE_SECONDS, InvalidValue, "graceSeconds");
        require(
                command.graceSeconds() == 0 || (command.operation() == MarketOperation.Repay && !command.paused()),
                InvalidValue,
                "%s is only for resuming Repay.",
                field("graceSeconds"));
        if (markets.stored(command.id()).paused().contains(command.operation()) == command.paused()) {
            return null;
        }
        MarketPauseSet set = new MarketPauseSet(command.operation(), command.paused(), command.graceSeconds());
        journal.record(command.id(), set);
        return set;
    }

    @CommandHandler
    CollectedReserves handle(CollectMarketReserves command) {
        Funds funds = markets.accrued(command.id()).funds(command.asset());
        Amount amount = command.amount();
        Amount collectable = funds.reserves().min(funds.cash());
        amount.requirePositive("amount");
        require(
                amount.isAtMost(collectable),
                InsufficientLiquidity,
                "%s is %s, and %s of the reserves is in cash.",
                field("amount"),
                command.asset().amount(amount),
                command.asset().amount(collectable));

        CollectedReserves collected = new CollectedReserves(command.asset(), amount);
        markets.record(
                command.id(),
                new MarketReservesCollected(
                        collected, Posting.of(command.id().account(), Account.TREASURY, command.asset(), amount)));
        return collected;
    }
}
