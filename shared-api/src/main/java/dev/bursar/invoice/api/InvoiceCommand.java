package dev.bursar.invoice.api;

import dev.bursar.core.api.Command;

public sealed interface InvoiceCommand extends Command
        permits ListingCommand, BidCommand, RepaymentCommand, InsuranceCommand, DisputeCommand {
    @Override
    InvoiceId id();
}
