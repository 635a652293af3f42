package dev.bursar.loan.api;

import static dev.bursar.core.api.CommonError.InvalidValue;
import static dev.bursar.core.api.FieldName.field;
import static dev.bursar.core.api.Refusal.require;
import static java.util.Objects.requireNonNullElse;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Bps;
import dev.bursar.core.api.Limits;
import dev.bursar.core.api.Patch;
import dev.bursar.lending.api.RateCurve;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A loan's tier, by its size in whole units against {@code tierUnits}, picks its entry of {@code tierStars} and of {@code tierVouches}. */
public record PoolSettings(
        Bps baseRateBps,
        Bps slope1Bps,
        Bps slope2Bps,
        Bps maxRateBps,
        Bps optimalUtilizationBps,
        Bps reserveFactorBps,
        Bps exposureCapBps,
        Bps minCoverageBps,
        Bps starDiscountBps,
        Bps maxDiscountBps,
        long boostStars,
        long minStarsToVouch,
        long cooldownSeconds,
        long graceSeconds,
        long lockSeconds,
        long termSeconds,
        long maxTermSeconds,
        long pendingSeconds,
        List<Long> tierUnits,
        List<Long> tierStars,
        List<Long> tierVouches,
        Long maxInstalments,
        Amount lateFee,
        Long lateFeeAfterSeconds) {
    private static final long DAY = 86_400;
    private static final long MOST = 1_000_000_000;
    private static final long MOST_INSTALMENTS = 360;
    private static final long LATE_FEE_AFTER_SECONDS = 3 * DAY;

    public static final PoolSettings DEFAULT = new PoolSettings(
            new Bps(1_000),
            new Bps(400),
            new Bps(7_500),
            new Bps(10_000),
            new Bps(8_000),
            new Bps(2_000),
            new Bps(500),
            new Bps(9_000),
            new Bps(100),
            new Bps(5_000),
            2,
            50,
            60,
            7 * DAY,
            DAY,
            30 * DAY,
            365 * DAY,
            7 * DAY,
            List.of(1_000L, 10_000L),
            List.of(5L, 20L, 50L),
            List.of(1L, 2L, 3L));

    /** An event from before instalments lacks their settings. */
    public PoolSettings {
        maxInstalments = requireNonNullElse(maxInstalments, 0L);
        lateFee = requireNonNullElse(lateFee, Amount.ZERO);
        lateFeeAfterSeconds = requireNonNullElse(lateFeeAfterSeconds, LATE_FEE_AFTER_SECONDS);
    }

    public PoolSettings(
            Bps baseRateBps,
            Bps slope1Bps,
            Bps slope2Bps,
            Bps maxRateBps,
            Bps optimalUtilizationBps,
            Bps reserveFactorBps,
            Bps exposureCapBps,
            Bps minCoverageBps,
            Bps starDiscountBps,
            Bps maxDiscountBps,
            long boostStars,
            long minStarsToVouch,
            long cooldownSeconds,
            long graceSeconds,
            long lockSeconds,
            long termSeconds,
            long maxTermSeconds,
            long pendingSeconds,
            List<Long> tierUnits,
            List<Long> tierStars,
            List<Long> tierVouches) {
        this(
                baseRateBps,
                slope1Bps,
                slope2Bps,
                maxRateBps,
                optimalUtilizationBps,
                reserveFactorBps,
                exposureCapBps,
                minCoverageBps,
                starDiscountBps,
                maxDiscountBps,
                boostStars,
                minStarsToVouch,
                cooldownSeconds,
                graceSeconds,
                lockSeconds,
                termSeconds,
                maxTermSeconds,
                pendingSeconds,
                tierUnits,
                tierStars,
                tierVouches,
                0L,
                Amount.ZERO,
                LATE_FEE_AFTER_SECONDS);
    }

    /** These with some changed. The result is judged as a whole. */
    public PoolSettings with(Patch changes) {
        PoolSettings merged = changes.over(this, PoolSettings.class);
        merged.curve().requireValid();
        merged.requireFractions();
        merged.requireCounts();
        merged.requireTiers();
        return merged;
    }

    /** Judges the amount and the length of a request. */
    public void requireOffers(Amount amount, @Nullable Long term, @Nullable Long instalments) {
        amount.requirePositive("amount");
        if (instalments == null) {
            within(requireNonNullElse(term, termSeconds), 1, maxTermSeconds, "termSeconds");
            return;
        }
        require(term == null, InvalidValue, "%s takes the place of termSeconds. Give only one.", field("instalments"));
        require(maxInstalments >= 2, InvalidValue, "This pool offers no %s.", field("instalments"));
        within(instalments, 2, maxInstalments, "instalments");
    }

    public RateCurve curve() {
        return new RateCurve(baseRateBps, slope1Bps, slope2Bps, optimalUtilizationBps, Bps.ZERO, maxRateBps);
    }

    /** The free stars that a borrower needs for a loan of this tier. */
    public long minStars(int tier) {
        return tierStars.get(tier - 1);
    }

    int tierOf(BigInteger units) {
        return 1
                + (int) tierUnits.stream()
                        .filter(from -> units.compareTo(BigInteger.valueOf(from)) >= 0)
                        .count();
    }

    /** The rate for a borrower with this many free stars. */
    Bps discounted(Bps rate, long stars) {
        long discount = Math.min(Math.min(stars, Bps.WHOLE) * starDiscountBps.value(), maxDiscountBps.value());
        return new Bps(rate.value() - rate.value() * discount / Bps.WHOLE);
    }

    private void requireFractions() {
        reserveFactorBps.requireWithin(0, Bps.WHOLE, InvalidValue, "reserveFactorBps");
        exposureCapBps.requireWithin(0, Bps.WHOLE, InvalidValue, "exposureCapBps");
        minCoverageBps.requireWithin(0, Bps.WHOLE, InvalidValue, "minCoverageBps");
        starDiscountBps.requireWithin(0, Bps.WHOLE, InvalidValue, "starDiscountBps");
        maxDiscountBps.requireWithin(0, Bps.WHOLE, InvalidValue, "maxDiscountBps");
    }

    private void requireCounts() {
        within(boostStars, 0, MOST, "boostStars");
        within(minStarsToVouch, 0, MOST, "minStarsToVouch");
        within(cooldownSeconds, 0, MOST, "cooldownSeconds");
        within(graceSeconds, 0, MOST, "graceSeconds");
        within(lockSeconds, 0, MOST, "lockSeconds");
        within(maxTermSeconds, 1, MOST, "maxTermSeconds");
        within(termSeconds, 1, maxTermSeconds, "termSeconds");
        within(pendingSeconds, 1, MOST, "pendingSeconds");
        within(maxInstalments, 0, MOST_INSTALMENTS, "maxInstalments");
        require(!lateFee.isNegative(), InvalidValue, "%s must be 0 or more, but is %s.", field("lateFee"), lateFee);
        within(lateFeeAfterSeconds, 0, MOST, "lateFeeAfterSeconds");
    }

    private void requireTiers() {
        require(
                tierUnits.size() == 2 && 0 < tierUnits.get(0) && tierUnits.get(0) < tierUnits.get(1),
                InvalidValue,
                "%s must be two rising counts above 0.",
                field("tierUnits"));
        require(
                tierStars.size() == 3 && tierVouches.size() == 3,
                InvalidValue,
                "tierStars and tierVouches must be three counts each.",
                field(tierStars.size() == 3 ? "tierVouches" : "tierStars"));
        tierStars.forEach(stars -> Limits.requireWithin(
                stars, 0, MOST, InvalidValue, field("tierStars").called("Each of tierStars")));
        tierVouches.forEach(vouches -> Limits.requireWithin(
                vouches, 1, 100, InvalidValue, field("tierVouches").called("Each of tierVouches")));
    }

    private static void within(long value, long min, long max, String field) {
        Limits.requireWithin(value, min, max, InvalidValue, field);
    }
}
