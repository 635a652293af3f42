package dev.bursar.vault.command;

import static dev.bursar.core.api.CommonError.AlreadyExists;
import static dev.bursar.core.api.CommonError.InvalidValue;
import static dev.bursar.core.api.Refusal.require;
import static dev.bursar.vault.api.VaultError.MetadataNotFound;
import static dev.bursar.vault.api.VaultError.MetadataTooLarge;
import static org.axonframework.modelling.command.AggregateLifecycle.apply;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Label;
import dev.bursar.core.api.Limits;
import dev.bursar.core.api.Refusal;
import dev.bursar.core.command.Sources;
import dev.bursar.party.api.PartyId;
import dev.bursar.vault.api.VaultCommand.AcceptSellerPrices;
import dev.bursar.vault.api.VaultCommand.ResetApiCounter;
import dev.bursar.vault.api.VaultCommand.SetAllowedDepositor;
import dev.bursar.vault.api.VaultCommand.SetApiPrice;
import dev.bursar.vault.api.VaultCommand.SetApiQuota;
import dev.bursar.vault.api.VaultCommand.SetLowBalance;
import dev.bursar.vault.api.VaultCommand.SetVaultMetadata;
import dev.bursar.vault.api.VaultCommand.UpdateVaultMetadata;
import dev.bursar.vault.api.VaultEvent;
import dev.bursar.vault.api.VaultEvent.VaultCounterReset;
import dev.bursar.vault.api.VaultEvent.VaultDepositorSet;
import dev.bursar.vault.api.VaultEvent.VaultLowBalanceSet;
import dev.bursar.vault.api.VaultEvent.VaultMetadataSet;
import dev.bursar.vault.api.VaultEvent.VaultMetadataUpdated;
import dev.bursar.vault.api.VaultEvent.VaultPriceSet;
import dev.bursar.vault.api.VaultEvent.VaultPricesAccepted;
import dev.bursar.vault.api.VaultEvent.VaultQuotaSet;
import java.util.Objects;
import org.axonframework.commandhandling.CommandHandler;

/** What is set on a vault. Setting what is already so has a result, but makes no event. */
final class VaultSettings {
    private static final int METADATA_BYTES = 256;

    @CommandHandler
    VaultDepositorSet handle(SetAllowedDepositor command, Vault vault, Sources sources) {
        PartyId depositor = command.depositor();
        if (depositor != null) {
            sources.requireExists(depositor);
        }

        PartyId previous = vault.state().allowedDepositor();
        return applyUnless(Objects.equals(depositor, previous), new VaultDepositorSet(depositor, previous));
    }

    @CommandHandler
    VaultPriceSet handle(SetApiPrice command, ApiMeters meters) {
        command.price().requirePositive("price");

        Amount previous = meters.of(command.id(), command.apiId()).price();
        return applyUnless(
                command.price().equals(previous), new VaultPriceSet(command.apiId(), command.price(), previous));
    }

    @CommandHandler
    void handle(AcceptSellerPrices command, SellerPrices prices) {
        if (!prices.holdFor(command.id())) {
            apply(new VaultPricesAccepted());
        }
    }

    @CommandHandler
    VaultLowBalanceSet handle(SetLowBalance command, Vault vault) {
        Amount amount = command.amount();
        if (amount != null) {
            amount.requireNotNegative("amount");
        }
        Amount previous = vault.lowBalance();
        return applyUnless(Objects.equals(amount, previous), new VaultLowBalanceSet(amount, previous));
    }

    @CommandHandler
    VaultQuotaSet handle(SetApiQuota command, ApiMeters meters) {
        Long quota = command.quota();
        if (quota != null) {
            Limits.requireAtLeast(quota, 0, InvalidValue, "quota");
        }

        Long previous = meters.of(command.id(), command.apiId()).quota();
        return applyUnless(Objects.equals(quota, previous), new VaultQuotaSet(command.apiId(), quota, previous));
    }

    @CommandHandler
    VaultCounterReset handle(ResetApiCounter command, ApiMeters meters) {
        long previous = meters.of(command.id(), command.apiId()).count();
        return applyUnless(previous == 0, new VaultCounterReset(command.apiId(), previous));
    }

    @CommandHandler
    VaultMetadataSet handle(SetVaultMetadata command, MetadataTexts texts) {
        Label offering = command.offeringId();
        require(
                texts.find(command.id(), offering) == null,
                AlreadyExists,
                "%s already has metadata. Send update-metadata to change it.",
                offering);
        Limits.requireBytes(command.metadata(), METADATA_BYTES, MetadataTooLarge, "metadata");

        VaultMetadataSet set = new VaultMetadataSet(offering, command.metadata());
        apply(set);
        return set;
    }

    @CommandHandler
    VaultMetadataUpdated handle(UpdateVaultMetadata command, MetadataTexts texts) {
        Label offering = command.offeringId();
        String previous = Refusal.unlessNull(
                texts.find(command.id(), offering),
                MetadataNotFound,
                "%s has no metadata. Send set-metadata first.",
                offering);
        Limits.requireBytes(command.metadata(), METADATA_BYTES, MetadataTooLarge, "metadata");

        return applyUnless(
                command.metadata().equals(previous), new VaultMetadataUpdated(offering, command.metadata(), previous));
    }

    private static <E extends VaultEvent> E applyUnless(boolean alreadySo, E event) {
        if (!alreadySo) {
            apply(event);
        }
        return event;
    }
}
