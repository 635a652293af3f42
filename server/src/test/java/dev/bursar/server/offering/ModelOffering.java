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
    /** By holder, with the default under null. */
    final Map<String, Withholding> withholdings = new HashMap<>();

    final List<JsonNode> payouts = new ArrayList<>();

    record Withholding(int rateBps, String to) {}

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
        ModelPeriod made = new ModelPeriod(periodId, amount, now, mode, shares);
        made.voidableUntil = now.plusSeconds(Math.max(3600, delaySeconds));
        periods.add(made);
        credit(Terms.ISSUER, amount.negate());
    }

    void voidDeposit(long periodId, boolean byAdmin) {
        Refused.when(periods.isEmpty() || periods.get(periods.size() - 1).id != periodId, "NotNewestDeposit");
        ModelPeriod newest = periods.get(periods.size() - 1);
        Refused.when(newest.claimed, "PeriodAlreadyClaimed");
        Refused.when(!byAdmin && !now.isBefore(newest.voidableUntil), "VoidTooLate");
        periods.remove(newest);
        credit(Terms.ISSUER, newest.amount.subtract(newest.reclaimed));
    }

    void setWithholding(String holder, int rateBps, String to) {
        Refused.when(rateBps < 0 || rateBps > 10_000, "InvalidValue");
        withholdings.put(holder, new Withholding(rateBps, to));
    }

    /** The code that a claim would get, or null. */
    String blockedBy(String holder) {
        if (bar(holder) != null) {
            return bar(holder);
        }
        if (pending(holder).isEmpty()) {
            return "NoPendingClaims";
        }
        return ripe(pending(holder).get(0)) ? null : "ClaimDelayNotElapsed";
    }

    JsonNode claim(String holder, Integer maxPeriods) {
        int asked = maxPeriods == null ? 0 : maxPeriods;
        Refused.when(asked < 0, "InvalidValue");
        Refused.when(blockedBy(holder) != null, blockedBy(holder));
        List<ModelPeriod> due = pending(holder).stream()
                .takeWhile(this::ripe)
                .limit(asked == 0 || asked > 50 ? 50 : asked)
                .toList();
        BigInteger payout = BigInteger.ZERO;
        for (ModelPeriod period : due) {
            payout = payout.add(period.settle(holder));
        }
        Withholding tax =
                withholdings.getOrDefault(holder, withholdings.getOrDefault(null, new Withholding(0, holder)));
        BigInteger withheld = payout.multiply(BigInteger.valueOf(tax.rateBps())).divide(BigInteger.valueOf(10_000));
        credit(tax.to(), withheld);
        credit(holder, payout.subtract(withheld));
        payouts.add(Wire.object("holder", holder, "time", now, "payout", payout, "withheld", withheld));
        return Wire.object(
                "payout",
                payout,
                "withheld",
                withheld,
                "remainingPeriods",
                pending(holder).size(),
                "periods",
                due.stream().map(period -> period.id).toList());
    }

    JsonNode reclaim() {
        BigInteger amount = reclaimable();
        Refused.when(amount.signum() == 0, "NothingToReclaim");
        periods.forEach(period -> period.reclaimed = period.surplus());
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
        return sum(ModelPeriod::surplus).subtract(sum(period -> period.reclaimed));
    }

    BigInteger sum(Function<ModelPeriod, BigInteger> figure) {
        return Wire.sum(periods.stream().map(figure));
    }

    private void credit(String party, BigInteger amount) {
        balances.merge(party, amount, BigInteger::add);
    }
}
