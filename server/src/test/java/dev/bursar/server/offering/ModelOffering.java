package dev.bursar.server.offering;

import java.math.BigInteger;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import tools.jackson.databind.JsonNode;

/** The documented rules of an offering, kept the slow and obvious way. It shares no code with the server. */
final class ModelOffering {
    final Terms terms;
    final ModelShares shares;
    final ModelReports reports = new ModelReports();
    final List<ModelPeriod> periods = new ArrayList<>();
    final Set<String> blacklist = new HashSet<>();
    final Set<String> whitelist = new HashSet<>();
    final Map<String, BigInteger> balances = new HashMap<>();
    Instant now;
    Instant windowStart = Instant.MIN;
    Instant windowEnd = Instant.MAX;
    String mode = "Truncation";
    long delaySeconds;
    BigInteger reclaimed = BigInteger.ZERO;

    ModelOffering(Terms terms, Instant now) {
        this.terms = terms;
        this.now = now;
        shares = new ModelShares(terms);
        balances.put(Terms.ISSUER, terms.funds());
    }

    void deposit(long periodId, BigInteger amount) {
        Refused.when(amount.signum() <= 0, "InvalidAmount");
        Refused.when(periodId <= 0, "InvalidPeriodId");
        Refused.when(periods.stream().anyMatch(period -> period.id == periodId), "PeriodAlreadyDeposited");
        BigInteger total = sum(period -> period.amount).add(amount);
        Refused.when(terms.cap().signum() > 0 && total.compareTo(terms.cap()) > 0, "SupplyCapExceeded");
        Refused.when(total.compareTo(Wire.MAX_AMOUNT) > 0, "Overflow");
        Refused.when(amount.compareTo(balances.get(Terms.ISSUER)) > 0, "InsufficientFunds");
        periods.add(new ModelPeriod(periodId, amount, now, mode, shares));
        credit(Terms.ISSUER, amount.negate());
    }

    JsonNode claim(String holder, Integer maxPeriods) {
        int asked = maxPeriods == null ? 0 : maxPeriods;
        Refused.when(asked < 0, "InvalidValue");
        Refused.when(bar(holder) != null, bar(holder));
        List<ModelPeriod> pending = pending(holder);
        Refused.when(pending.isEmpty(), "NoPendingClaims");
        Refused.when(!ripe(pending.get(0)), "ClaimDelayNotElapsed");
        List<ModelPeriod> due = pending.stream()
                .takeWhile(this::ripe)
                .limit(asked == 0 || asked > 50 ? 50 : asked)
                .toList();
        BigInteger payout = BigInteger.ZERO;
        for (ModelPeriod period : due) {
            payout = payout.add(period.settle(holder));
        }
        credit(holder, payout);
        return Wire.object(
                "payout",
                payout,
                "periods",
                due.stream().map(period -> period.id).toList());
    }

    JsonNode reclaim() {
        BigInteger amount = reclaimable();
        Refused.when(amount.signum() == 0, "NothingToReclaim");
        reclaimed = reclaimed.add(amount);
        credit(Terms.ISSUER, amount);
        return Wire.object("amount", amount);
    }

    /** The code of what keeps this holder from claiming, or null. */
    String bar(String holder) {
        if (blacklist.contains(holder)) {
            return "HolderBlacklisted";
        }
        if (!whitelist.isEmpty() && !whitelist.contains(holder)) {
            return "HolderNotWhitelisted";
        }
        return now.isBefore(windowStart) || now.isAfter(windowEnd) ? "ClaimWindowClosed" : null;
    }

    List<ModelPeriod> pending(String holder) {
        return periods.stream()
                .filter(period -> period.unclaimed.containsKey(holder))
                .toList();
    }

    boolean ripe(ModelPeriod period) {
        return !now.isBefore(period.depositedAt.plusSeconds(delaySeconds));
    }

    BigInteger reclaimable() {
        return sum(ModelPeriod::surplus).subtract(reclaimed);
    }

    BigInteger sum(Function<ModelPeriod, BigInteger> figure) {
        return Wire.sum(periods.stream().map(figure));
    }

    private void credit(String party, BigInteger amount) {
        balances.merge(party, amount, BigInteger::add);
    }
}
