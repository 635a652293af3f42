package dev.bursar.offering.api;

import dev.bursar.core.api.Amount;

/**
 * What is left of one deposit for the holders yet to claim it. It never pays out more than was deposited, and pays
 * each holder at least its truncated share, whoever claims first.
 *
 * @param totalWeight the offering's whole: 10,000 basis points, or its units
 */
public record Pot(RoundingMode roundingMode, long totalWeight, long weightLeft, long holdersLeft, Amount reserved) {
    public static Pot of(Amount deposit, RoundingMode mode, long totalWeight, long allocated, long holders) {
        return new Pot(
                mode,
                totalWeight,
                allocated,
                holders,
                reserve(deposit, deposit, mode, totalWeight, allocated, holders));
    }

    public Settlement settle(long ordinal, Amount deposit, long weight) {
        long othersWeight = weightLeft - weight;
        Amount owedToOthers = deposit.fraction(othersWeight, totalWeight);
        Amount payout = roundingMode.share(deposit, weight, totalWeight).min(reserved.minus(owedToOthers));
        Amount left =
                reserve(reserved.minus(payout), deposit, roundingMode, totalWeight, othersWeight, holdersLeft - 1);
        return new Settlement(ordinal, weight, payout, left);
    }

    public Pot after(Settlement settlement) {
        return new Pot(
                roundingMode, totalWeight, weightLeft - settlement.weight(), holdersLeft - 1, settlement.reserved());
    }

    /** The most that these holders could be paid, or all that there is. */
    private static Amount reserve(
            Amount available, Amount deposit, RoundingMode mode, long totalWeight, long weight, long holders) {
        return new Amount(available.value().min(mode.withHalves(deposit, weight, totalWeight, holders)));
    }
}
