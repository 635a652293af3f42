package dev.bursar.ledger.console;

import dev.bursar.core.console.Show;
import dev.bursar.core.console.Words;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.ledger.api.AssetId;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Sums of money, kept apart by asset. */
public final class AssetSums {
    private final Show show;
    private final Map<AssetId, BigInteger> sums = new LinkedHashMap<>();

    public AssetSums(Show show) {
        this.show = show;
    }

    public void add(AssetId asset, BigInteger amount) {
        if (amount.signum() != 0) {
            sums.merge(asset, amount, BigInteger::add);
        }
    }

    public boolean isEmpty() {
        return sums.isEmpty();
    }

    public String inWords() {
        return Words.listed(each());
    }

    /** The first asset's sum, with the others beneath it. */
    public Shown figure() {
        List<Shown> all = each();
        return all.isEmpty()
                ? Shown.label("Nothing")
                : all.get(0).withNote(all.size() == 1 ? null : "plus " + Words.listed(all.subList(1, all.size())));
    }

    private List<Shown> each() {
        return sums.entrySet().stream()
                .map(sum -> show.money(sum.getValue(), sum.getKey()))
                .toList();
    }
}
