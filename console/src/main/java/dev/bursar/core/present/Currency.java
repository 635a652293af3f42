package dev.bursar.core.present;

import static dev.bursar.core.api.CommonError.InvalidAmount;
import static dev.bursar.core.api.Refusal.require;

import dev.bursar.core.api.Amount;
import dev.bursar.ledger.api.AssetId;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** An asset with its decimals, which is what turns minor units into major ones and back, exactly. */
public record Currency(AssetId asset, int decimals) {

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
