package dev.bursar.offering.command;

import static dev.bursar.core.api.CommonError.InvalidAmount;
import static dev.bursar.core.api.CommonError.InvalidValue;
import static dev.bursar.core.api.FieldName.field;
import static dev.bursar.core.api.Refusal.require;
import static dev.bursar.offering.api.OfferingError.InvalidWindow;
import static dev.bursar.offering.api.OfferingError.MetadataTooLarge;
import static org.axonframework.modelling.command.AggregateLifecycle.apply;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Bps;
import dev.bursar.core.api.Limits;
import dev.bursar.offering.api.Settings;
import dev.bursar.offering.api.SettingsCommand.ReportConcentration;
import dev.bursar.offering.api.SettingsCommand.SetClaimDelay;
import dev.bursar.offering.api.SettingsCommand.SetClaimWindow;
import dev.bursar.offering.api.SettingsCommand.SetConcentrationLimit;
import dev.bursar.offering.api.SettingsCommand.SetInvestmentConstraints;
import dev.bursar.offering.api.SettingsCommand.SetMinRevenueThreshold;
import dev.bursar.offering.api.SettingsCommand.SetOfferingMetadata;
import dev.bursar.offering.api.SettingsCommand.SetReportWindow;
import dev.bursar.offering.api.SettingsCommand.SetRoundingMode;
import dev.bursar.offering.api.SettingsCommand.SetSnapshotConfig;
import dev.bursar.offering.api.SettingsEvent;
import dev.bursar.offering.api.SettingsEvent.ClaimDelaySet;
import dev.bursar.offering.api.SettingsEvent.ClaimWindowSet;
import dev.bursar.offering.api.SettingsEvent.ConcentrationLimitSet;
import dev.bursar.offering.api.SettingsEvent.ConcentrationReported;
import dev.bursar.offering.api.SettingsEvent.ConcentrationWarned;
import dev.bursar.offering.api.SettingsEvent.InvestmentConstraintsSet;
import dev.bursar.offering.api.SettingsEvent.MinRevenueThresholdSet;
import dev.bursar.offering.api.SettingsEvent.OfferingMetadataSet;
import dev.bursar.offering.api.SettingsEvent.OfferingMetadataUpdated;
import dev.bursar.offering.api.SettingsEvent.ReportWindowSet;
import dev.bursar.offering.api.SettingsEvent.RoundingModeSet;
import dev.bursar.offering.api.SettingsEvent.SnapshotConfigSet;
import java.time.Instant;
import org.axonframework.commandhandling.CommandHandler;

/** The rules on an offering's settings. Setting a value to what it is makes no event. */
final class OfferingSettings {
    private static final long LONGEST_CLAIM_DELAY_SECONDS = 3_153_600_000L;
    private static final int METADATA_BYTES = 256;

    @CommandHandler
    void handle(SetMinRevenueThreshold command, Offering offering) {
        command.minAmount().requireNotNegative("minAmount");
        change(
                offering,
                new MinRevenueThresholdSet(
                        offering.issuer(), offering.settings().minRevenueThreshold(), command.minAmount()));
    }

    @CommandHandler
    void handle(SetRoundingMode command, Offering offering) {
        change(offering, new RoundingModeSet(offering.issuer(), command.mode()));
    }

    @CommandHandler
    void handle(SetClaimDelay command, Offering offering) {
        Limits.requireWithin(command.delaySeconds(), 0, LONGEST_CLAIM_DELAY_SECONDS, InvalidValue, "delaySeconds");
        change(offering, new ClaimDelaySet(offering.issuer(), command.delaySeconds()));
    }

    @CommandHandler
    void handle(SetReportWindow command, Offering offering) {
        requireOrdered(command.start(), command.end());
        change(offering, new ReportWindowSet(offering.issuer(), command.start(), command.end()));
    }

    @CommandHandler
    void handle(SetClaimWindow command, Offering offering) {
        requireOrdered(command.start(), command.end());
        change(offering, new ClaimWindowSet(offering.issuer(), command.start(), command.end()));
    }

    @CommandHandler
    void handle(SetSnapshotConfig command, Offering offering) {
        change(offering, new SnapshotConfigSet(offering.issuer(), command.enabled()));
    }

    @CommandHandler
    void handle(SetConcentrationLimit command, Offering offering) {
        command.maxBps().requireWithin(0, Bps.WHOLE, InvalidValue, "maxBps");
        change(offering, new ConcentrationLimitSet(offering.issuer(), command.maxBps(), command.enforce()));
    }

    @CommandHandler
    void handle(ReportConcentration command, Offering offering) {
        command.concentrationBps().requireWithin(0, Bps.WHOLE, InvalidValue, "concentrationBps");
        apply(new ConcentrationReported(offering.issuer(), command.concentrationBps()));
        Settings.ConcentrationLimit limit = offering.settings().concentrationLimit();
        if (limit != null && limit.isExceededBy(command.concentrationBps())) {
            apply(new ConcentrationWarned(offering.issuer(), command.concentrationBps(), limit.maxBps()));
        }
    }

    @CommandHandler
    void handle(SetInvestmentConstraints command, Offering offering) {
        Amount min = command.minStake();
        Amount max = command.maxStake();
        min.requireNotNegative("minStake");
        require(
                max.isZero() || max.isAtLeast(min),
                InvalidAmount,
                "%s must be 0 or at least %s, but is %s.",
                field("maxStake"),
                offering.terms().payoutAsset().amount(min),
                offering.terms().payoutAsset().amount(max));
        change(
                offering,
                new InvestmentConstraintsSet(
                        offering.issuer(), min, max, offering.settings().investmentConstraints() != null));
    }

    @CommandHandler
    void handle(SetOfferingMetadata command, Offering offering) {
        Limits.requireBytes(command.metadata(), METADATA_BYTES, MetadataTooLarge, "metadata");
        boolean first = offering.settings().metadata() == null;
        change(
                offering,
                first
                        ? new OfferingMetadataSet(offering.issuer(), command.metadata())
                        : new OfferingMetadataUpdated(offering.issuer(), command.metadata()));
    }

    private static void requireOrdered(Instant start, Instant end) {
        require(!start.isAfter(end), InvalidWindow, "%s, %s, is after end, %s.", field("start"), start, end);
    }

    private static void change(Offering offering, SettingsEvent event) {
        if (!offering.settings().after(event).equals(offering.settings())) {
            apply(event);
        }
    }
}
