package dev.bursar.server.offering;

import java.math.BigInteger;
import java.util.Map;
import java.util.TreeMap;
import tools.jackson.databind.JsonNode;

/** The current report of each period. Totals are summed afresh. */
final class ModelReports {
    final Map<Long, BigInteger> amounts = new TreeMap<>();
    BigInteger threshold = BigInteger.ZERO;

    JsonNode report(long periodId, BigInteger amount, boolean override) {
        Refused.when(amount.signum() < 0, "InvalidAmount");
        Refused.when(periodId < 0, "InvalidPeriodId");
        boolean reported = amounts.containsKey(periodId);
        if (reported ? !override : amount.compareTo(threshold) < 0) {
            return Wire.object("outcome", reported ? "Rejected" : "BelowThreshold");
        }
        BigInteger others = total().subtract(amounts.getOrDefault(periodId, BigInteger.ZERO));
        Refused.when(others.add(amount).compareTo(Wire.MAX_AMOUNT) > 0, "Overflow");
        amounts.put(periodId, amount);
        return Wire.object("outcome", reported ? "Overridden" : "Recorded");
    }

    BigInteger total() {
        return Wire.sum(amounts.values().stream());
    }
}
