package dev.bursar.offering.api;

import dev.bursar.core.api.Command;

public sealed interface OfferingCommand extends Command
        permits RegisterOffering,
                ShareCommand,
                ReportCommand,
                PayoutCommand,
                SettingsCommand,
                ListCommand,
                ControlCommand {
    @Override
    OfferingId id();
}
