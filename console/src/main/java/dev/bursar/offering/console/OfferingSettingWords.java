package dev.bursar.offering.console;

import dev.bursar.core.console.Show;
import dev.bursar.core.console.Words;
import dev.bursar.offering.api.SettingsEvent;
import dev.bursar.offering.api.SettingsEvent.ClaimDelaySet;
import dev.bursar.offering.api.SettingsEvent.ClaimWindowSet;
import dev.bursar.offering.api.SettingsEvent.ConcentrationLimitSet;
import dev.bursar.offering.api.SettingsEvent.ConcentrationReported;
import dev.bursar.offering.api.SettingsEvent.ConcentrationWarned;
import dev.bursar.offering.api.SettingsEvent.InvestmentConstraintsSet;
import dev.bursar.offering.api.SettingsEvent.MinRevenueThresholdSet;
import dev.bursar.offering.api.SettingsEvent.ReportWindowSet;
import dev.bursar.offering.api.SettingsEvent.RoundingModeSet;
import dev.bursar.offering.api.SettingsEvent.SnapshotConfigSet;

/** A change of setting in a sentence, for the history and for the form's notice. */
final class OfferingSettingWords {
    private OfferingSettingWords() {}

    static String of(SeenOffering offering, SettingsEvent event) {
        Show show = offering.visit().show();
        if (event instanceof ClaimDelaySet e) {
            return e.delaySeconds() == 0
                    ? "Removed the claim delay"
                    : "Set the claim delay to " + show.duration(e.delaySeconds());
        } else if (event instanceof ClaimWindowSet e) {
            return "Opened claims from %s to %s".formatted(show.time(e.start()), show.time(e.end()));
        } else if (event instanceof ReportWindowSet e) {
            return "Opened reports from %s to %s".formatted(show.time(e.start()), show.time(e.end()));
        } else if (event instanceof MinRevenueThresholdSet e) {
            return "Set the smallest report to " + offering.money(e.newAmount());
        } else if (event instanceof RoundingModeSet e) {
            return "Set payouts to " + Words.lowered(OfferingTerms.inWords(e.mode()));
        } else if (event instanceof SnapshotConfigSet e) {
            return "Turned snapshots " + (e.enabled() ? "on" : "off");
        } else if (event instanceof ConcentrationLimitSet e) {
            return e.maxBps().value() == 0
                    ? "Removed the limit on one holding"
                    : "Limited one holding to " + show.percent(e.maxBps());
        } else if (event instanceof ConcentrationReported e) {
            return "Stated the largest holding as " + show.percent(e.concentrationBps());
        } else if (event instanceof ConcentrationWarned e) {
            return "The largest holding is above the limit of " + show.percent(e.limitBps());
        } else if (event instanceof InvestmentConstraintsSet e) {
            return "Stated the investment size as " + offering.money(e.minStake())
                    + (e.maxStake().isZero() ? " or more" : " to " + offering.money(e.maxStake()));
        }
        return "Changed the description";
    }
}
