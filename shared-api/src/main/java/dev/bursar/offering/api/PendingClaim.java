package dev.bursar.offering.api;

import com.fasterxml.jackson.annotation.JsonUnwrapped;

public record PendingClaim(
        OfferingId offering, @JsonUnwrapped Claimable claimable) {}
