package dev.bursar.offering.api;

import dev.bursar.core.api.Amount;
import dev.bursar.party.api.PartyId;
import java.time.Instant;

/** One claim. The holder got its {@code payout} less what was {@code withheld}. */
public record PaidClaim(PartyId holder, Instant time, Amount payout, Amount withheld) {}
