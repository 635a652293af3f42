package dev.bursar.offering.api;

import dev.bursar.party.api.PartyId;

public record Listed(PartyId investor) {}
