package dev.bursar.invoice.api;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.bursar.core.api.Amount;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Its standing is null until it is first verified. */
public record InvestorView(
        @JsonUnwrapped KycView kyc,
        @Nullable Amount baseLimit,
        @Nullable Long baseRisk,
        @Nullable Long riskScore,
        @Nullable RiskLevel riskLevel,
        @Nullable InvestorTier tier,
        @Nullable BigInteger limit,
        @Nullable Long paidCount,
        @Nullable Long defaultedCount) {}
