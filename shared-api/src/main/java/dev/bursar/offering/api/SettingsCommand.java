package dev.bursar.offering.api;

import static dev.bursar.core.api.Who.ISSUER;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Post;

public sealed interface SettingsCommand extends OfferingCommand {
    @Post(path = "/offerings/{id}/set-min-revenue-threshold", who = ISSUER)
    record SetMinRevenueThreshold(OfferingId id, Amount minAmount) implements SettingsCommand {}
}
