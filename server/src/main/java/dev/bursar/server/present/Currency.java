package dev.bursar.server.present;

import static dev.bursar.core.api.CommonError.InvalidAmount;
import static dev.bursar.core.api.Refusal.require;

import dev.bursar.core.api.Amount;
import dev.bursar.ledger.api.AssetId;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An asset with its decimals, which is what turns minor units into major ones and back, exactly. */
public record Currency(AssetId asset, int decimals) {
    /** Written like amounts, but counted in shares or in a unit of account. */
    private static final Set<String> NOT_MONEY = Set.of(
            "shares",
            "totalShares",
            "sharesBurned",
            "borrowIndex",
            "canonicalAmount",
            "collateralValue",
            "debtValue",
            "supplyValue");

    /** An oracle's price, which stands beside its feed, is not money either. */
    public static boolean isMoney(String field, Set<String> siblings) {
        return !NOT_MONEY.contains(field) && !(field.equals("price") && siblings.contains("feed"));
    }

    public static @Nullable BigInteger wholeNumber(@Nullable Object value) {
        if (value instanceof Amount amount) {
            return amount.value();
        }
        return value instanceof BigInteger number ? number : null;
    }

    public BigDecimal major(BigInteger minor) {
        return new BigDecimal(minor, decimals);
    }

    public String inWords(BigInteger minor) {
        return String.format(Locale.ROOT, "%,." + decimals + "f\u00a0%s", major(minor), asset.value());
    }

    public BigInteger minor(BigDecimal major) {
        require(
                major.stripTrailingZeros().scale() <= decimals,
                InvalidAmount,
                "%s has %d decimals, and this has more.",
                asset,
                decimals);
        return major.movePointRight(decimals).toBigIntegerExact();
    }
}
