package dev.bursar.server.offering;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Today's weights. It keeps no history and no running sums. */
final class ModelShares {
    record Share(String holder, long weight) {}

    final Terms terms;
    final Map<String, Long> weights = new HashMap<>();

    ModelShares(Terms terms) {
        this.terms = terms;
    }

    void set(List<Share> shares) {
        // A request's shape is checked before any rule, and no count on the wire may be this large.
        Refused.when(shares.stream().anyMatch(share -> share.weight() > Wire.MAX_COUNT), "InvalidValue");
        long holders = shares.stream().map(Share::holder).distinct().count();
        Refused.when(shares.isEmpty() || holders < shares.size(), "InvalidValue");
        Map<String, Long> next = new HashMap<>(weights);
        for (Share share : shares) {
            Refused.when(
                    share.weight() < 0 || share.weight() > terms.total(),
                    terms.inUnits() ? "InvalidUnits" : "InvalidShareBps");
            next.put(share.holder(), share.weight());
        }
        Refused.when(sum(next) > terms.total(), "SharesExceedTotal");
        weights.putAll(next);
    }

    long allocated() {
        return sum(weights);
    }

    long holderCount() {
        return weights.values().stream().filter(weight -> weight > 0).count();
    }

    /** The most weight that this holder could be given. */
    long roomFor(String holder) {
        return terms.total() - allocated() + weights.getOrDefault(holder, 0L);
    }

    private static long sum(Map<String, Long> weights) {
        return weights.values().stream().mapToLong(Long::longValue).sum();
    }
}
