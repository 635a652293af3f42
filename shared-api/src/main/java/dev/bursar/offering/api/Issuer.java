package dev.bursar.offering.api;

import dev.bursar.party.api.PartyId;

public record Issuer(PartyId issuer, long offeringCount) {}
