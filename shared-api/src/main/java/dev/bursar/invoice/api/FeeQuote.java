package dev.bursar.invoice.api;

import dev.bursar.core.api.Amount;
import java.math.BigInteger;

public record FeeQuote(Amount serviceFee, BigInteger volume, VolumeTier volumeTier) {}
