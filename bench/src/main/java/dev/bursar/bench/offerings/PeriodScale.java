package dev.bursar.bench.offerings;

import dev.bursar.bench.compare.Comparison;
import dev.bursar.bench.compare.Contrast;
import dev.bursar.bench.compare.Operation;
import dev.bursar.bench.compare.Probe;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;

/** Ten periods against many, among ten holders. Every claim settles one period, at either end of the history. */
record PeriodScale(Platform platform, Offering small, Offering large) implements Scale {

    private static final int HOLDERS = 10;
    private static final int ROUNDS_PER_SMALL_OFFERING = 10;

    static PeriodScale load(Platform platform, int periods) throws InterruptedException {
        return new PeriodScale(
                platform,
                Offering.withHistory(platform, "young", HOLDERS, SMALL),
                Offering.withHistory(platform, "old", HOLDERS, periods));
    }

    @Override
    public List<Contrast> afterRestart(Comparison comparison, int samples) throws IOException {
        return comparison.measure(samples, operations(round -> small));
    }

    /** Each round adds a period, so the small case moves on to a new offering before it stops being small. */
    @Override
    public List<Contrast> warm(Comparison comparison, int samples) throws IOException, InterruptedException {
        List<Offering> relay = new ArrayList<>();
        for (int round = 0; round < samples; round += ROUNDS_PER_SMALL_OFFERING) {
            relay.add(Offering.withHistory(platform, "young-" + round, HOLDERS, SMALL));
        }
        platform.awaitReadModels();
        List<Contrast> contrasts =
                comparison.measure(samples, operations(round -> relay.get(round / ROUNDS_PER_SMALL_OFFERING)));
        relay.forEach(Offering::checkTotals);
        return contrasts;
    }

    @Override
    public void checkTotals() {
        small.checkTotals();
        large.checkTotals();
    }

    private List<Operation> operations(IntFunction<Offering> smallInRound) {
        BiFunction<String, Function<Offering, Probe>, Operation> operation = (name, probe) ->
                new Operation(name, round -> probe.apply(smallInRound.apply(round)), round -> probe.apply(large));
        return List.of(
                operation.apply("Report", Offering::report),
                operation.apply("Deposit", Offering::deposit),
                operation.apply("Claim, oldest period", Offering::claim),
                operation.apply("Claim, newest period", Offering::claimAsNewcomer));
    }
}
