package dev.bursar.server.imports;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Bps;
import dev.bursar.core.api.Problem;
import dev.bursar.core.api.Refusal;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.ledger.api.Money;
import dev.bursar.server.imports.table.Line;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Words a command's refusal as a file speaks: in major units and in percent. */
public final class RefusalWording {
    private static final Pattern IN_BASIS_POINTS = Pattern.compile("\\b(\\d{1,18}) (?:bps|basis points)\\b");
    private static final Pattern AFTER_PERCENT = Pattern.compile("% (?:bps|basis points)\\b");

    private final Map<String, Directory.Asset> assets;
    private final Map<Integer, Directory.Asset> assetsByRow = new HashMap<>();

    RefusalWording(Map<String, Directory.Asset> assets) {
        this.assets = assets;
    }

    public static String percent(long basisPoints) {
        return BigDecimal.valueOf(basisPoints, 2).stripTrailingZeros().toPlainString() + "%";
    }

    /** Says which asset is meant where the row's refusal has a bare amount. */
    public void note(Line row, String asset) {
        Directory.Asset known = assets.get(Directory.key(asset));
        if (known != null) {
            assetsByRow.put(row.number(), known);
        }
    }

    public String of(Problem problem, Line row) {
        Refusal refusal = problem.refusal();
        // Some refusals name the asset themselves.
        boolean named = refusal != null && refusal.values().stream().anyMatch(AssetId.class::isInstance);
        String detail = refusal == null ? problem.detail() : refusal.detail(value -> shown(value, row, named));
        return inPercent(detail);
    }

    /** For a refusal of the whole import. One that speaks of no rate keeps its typed values. */
    static Refusal ofWhole(Problem problem) {
        Refusal refusal = problem.toRefusal();
        String detail = inPercent(refusal.detail(RefusalWording::shownRate));
        return detail.equals(refusal.detail()) ? refusal : new Refusal(refusal.code(), "%s", detail);
    }

    private static String inPercent(String detail) {
        return IN_BASIS_POINTS
                .matcher(AFTER_PERCENT.matcher(detail).replaceAll("%"))
                .replaceAll(rate -> percent(Long.parseLong(rate.group(1))));
    }

    private Object shown(Object value, Line row, boolean assetIsNamed) {
        if (value instanceof Money money) {
            return major(
                    money.minorUnits(), assets.get(Directory.key(money.asset().value())), assetIsNamed);
        }
        if (value instanceof Amount amount) {
            return major(amount.value(), assetsByRow.get(row.number()), assetIsNamed);
        }
        return shownRate(value);
    }

    private static Object shownRate(Object value) {
        return value instanceof Bps rate ? percent(rate.value()) : value;
    }

    private static String major(BigInteger minor, Directory.@Nullable Asset asset, boolean assetIsNamed) {
        return asset == null
                ? minor.toString()
                : new BigDecimal(minor, asset.decimals()).toPlainString() + (assetIsNamed ? "" : " " + asset.id());
    }
}
