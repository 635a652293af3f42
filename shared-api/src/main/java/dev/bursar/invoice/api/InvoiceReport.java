package dev.bursar.invoice.api;

import dev.bursar.core.api.Bps;
import java.math.BigInteger;
import java.util.Map;

public record InvoiceReport(
        long invoiceCount,
        Map<String, Long> countByStatus,
        Map<String, Long> countByCategory,
        BigInteger volume,
        BigInteger averageAmount,
        long fundedCount,
        BigInteger advanced,
        Bps successRateBps,
        Bps defaultRateBps,
        long averageFundingSeconds,
        long averageSettlementSeconds,
        BigInteger returned,
        BigInteger netReturn,
        BigInteger fees,
        long ratingCount,
        long averageRatingHundredths) {}
