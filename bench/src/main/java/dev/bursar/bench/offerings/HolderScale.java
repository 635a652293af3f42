package dev.bursar.bench.offerings;

import dev.bursar.bench.compare.Comparison;
import dev.bursar.bench.compare.Contrast;
import dev.bursar.bench.compare.Operation;
import dev.bursar.bench.compare.Probe;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;

/** Ten holders against many. Both offerings get the same deposits, and every claim settles one period. */
record HolderScale(Offering small, Offering large) implements Scale {

    static HolderScale load(Platform platform, int holders) throws InterruptedException {
        return new HolderScale(
                Offering.withHolders(platform, "narrow", SMALL), Offering.withHolders(platform, "wide", holders));
    }

    @Override
    public List<Contrast> afterRestart(Comparison comparison, int samples) throws IOException {
        return comparison.measure(samples, List.of(deposit(), claimable(), claim()));
    }

    /** The queries go first: summing hundreds of pending periods would hide what the holders cost. */
    @Override
    public List<Contrast> warm(Comparison comparison, int samples) throws IOException {
        List<Contrast> queries = comparison.measure(samples, List.of(claimable()));
        List<Contrast> commands = comparison.measure(samples, List.of(deposit(), claim()));
        List<Contrast> voids =
                comparison.measure(samples, List.of(deposit(), operation("Void a deposit", Offering::voidDeposit)));
        List<Contrast> withholding = comparison.measure(
                samples,
                List.of(
                        operation("Set withholding", Offering::setWithholding),
                        deposit(),
                        operation("Claim, with withholding", Offering::claim)));
        return List.of(
                commands.get(0), queries.get(0), commands.get(1), voids.get(1), withholding.get(0), withholding.get(2));
    }

    @Override
    public void checkTotals() {
        small.checkTotals();
        large.checkTotals();
    }

    private Operation deposit() {
        return operation("Deposit", Offering::deposit);
    }

    private Operation claimable() {
        return operation("`claimable`", Offering::claimable);
    }

    private Operation claim() {
        return operation("Claim", Offering::claim);
    }

    private Operation operation(String name, Function<Offering, Probe> probe) {
        return new Operation(name, round -> probe.apply(small), round -> probe.apply(large));
    }
}
