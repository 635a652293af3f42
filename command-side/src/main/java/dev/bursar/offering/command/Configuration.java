package dev.bursar.offering.command;

import static org.axonframework.modelling.command.AggregateLifecycle.apply;

import dev.bursar.offering.api.SettingsCommand.SetMinRevenueThreshold;
import dev.bursar.offering.api.SettingsEvent;
import dev.bursar.offering.api.SettingsEvent.MinRevenueThresholdSet;
import org.axonframework.commandhandling.CommandHandler;

/** The rules on an offering's settings. Setting a value to what it is makes no event. */
final class Configuration {
    @CommandHandler
    void handle(SetMinRevenueThreshold command, Offering offering) {
        command.minAmount().requireNotNegative("minAmount");
        change(
                offering,
                new MinRevenueThresholdSet(
                        offering.issuer(), offering.settings().minRevenueThreshold(), command.minAmount()));
    }

    private static void change(Offering offering, SettingsEvent event) {
        if (!offering.settings().after(event).equals(offering.settings())) {
            apply(event);
        }
    }
}
